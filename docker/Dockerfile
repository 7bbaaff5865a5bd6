# Build from the repository's root: docker build -f docker/Dockerfile -t gradnav .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN mvn -B -q -Dquick -Dmaven.test.skip package

FROM eclipse-temurin:17-jre
RUN useradd --system --uid 10001 gradnav && install -d -o gradnav /runs
WORKDIR /opt/gradnav
COPY --from=build /src/ground-harness/target/gradnav.jar ./
COPY --from=build /src/ground-harness/target/lib lib
COPY config config
COPY LICENSE NOTICE ./
USER gradnav
ENTRYPOINT ["java", "--add-modules", "jdk.incubator.vector", "-XX:+UseSerialGC", "-jar", "gradnav.jar"]

# Build from the repository's root: docker build -f docker/Dockerfile -t gradnav .

# Maven 3.8 or later, on a JDK of version 17 or later.
ARG BUILD_IMAGE=maven:3.9-eclipse-temurin-17
# Java 17 or later, with bash, grep and useradd.
ARG RUNTIME_IMAGE=eclipse-temurin:17-jre

FROM ${BUILD_IMAGE} AS build
WORKDIR /src
COPY . .
RUN mvn -B -q -Dquick -Dmaven.test.skip package

FROM ${RUNTIME_IMAGE}
# A new named volume takes its owner from /runs. A folder of the host must be writable by this user, or by --user.
RUN groupadd --gid 10001 gradnav \
    && useradd --uid 10001 --gid 10001 --no-log-init --no-create-home --home-dir /runs gradnav \
    && install -d -o gradnav -g gradnav /runs
COPY --from=build /src/ground-harness/target/lib /opt/gradnav/lib
COPY --from=build /src/ground-harness/target/gradnav.jar /opt/gradnav/
COPY gradnav LICENSE NOTICE /opt/gradnav/
COPY config /config
# From here, config/NAME.yaml reads as it does in a checkout, and the default output, runs/NAME, is in /runs.
WORKDIR /
USER 10001:10001
# The launcher chooses the JVM's options and then becomes the JVM, which so receives SIGTERM itself.
ENTRYPOINT ["/opt/gradnav/gradnav"]
CMD ["--help"]

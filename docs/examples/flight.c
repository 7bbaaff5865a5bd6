// Flight software for GradNav's simulator, in C: a six-state extended Kalman filter on refraction angles, in lockstep.
//
//     cc -std=c99 -O2 -o flight docs/examples/flight.c -lm
//     ./gradnav upload config/baseline.yaml > upload.txt
//     ./flight 17101 upload.txt &
//     ./gradnav sensors config/baseline.yaml --to 17101
//
// It knows only J2 of the gravity field, and only the ideal sky of the baseline. docs/codecs.md has its accuracy.
#define _POSIX_C_SOURCE 200809L

#include <arpa/inet.h>
#include <errno.h>
#include <math.h>
#include <netinet/in.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/time.h>

#include "gradnav_packets.h"

// The forces beyond J2, about 1e-4 m/s^2 in a low orbit, are taken as white noise of this density on each axis.
#define PROCESS_NOISE_M2_S3 1e-5
#define MAX_STEP_S 30.0
#define GATE_SIGMAS 5.0
#define CONVERGED_SIGMA_M 2000.0
#define MAX_EXPOSURES 1024

// The upload sheet

static struct {
    double start_s, period_s, last_frame, gm, radius_m, j2, to_fixed[9], noise_rad, latency_s;
} sheet;

// Position in m and velocity in m/s, in inertial axes, and their covariance.
static struct {
    double time_s, x[6], p[6][6];
} filter;

static void fail(const char *subject, const char *cause) {
    fprintf(stderr, "flight: %s: %s\n", subject, cause);
    exit(2);
}

// Reads the n values of a key, and returns the first.
static double read_key(FILE *file, const char *key, double *values, int n) {
    char line[1024];
    const size_t length = strlen(key);
    rewind(file);
    while (fgets(line, sizeof line, file)) {
        if (strncmp(line, key, length) == 0 && line[length] == ' ') {
            char *at = line + length, *end;
            for (int i = 0; i < n; i++, at = end) {
                values[i] = strtod(at, &end);
                if (end == at || !isfinite(values[i])) fail(key, "the upload sheet has too few numbers for it");
            }
            return values[0];
        }
    }
    fail(key, "the upload sheet does not have it");
    return 0;
}

static double read_number(FILE *file, const char *key) {
    double value;
    return read_key(file, key, &value, 1);
}

static void read_sheet(const char *path) {
    double sigmas[6];
    FILE *file = fopen(path, "r");
    if (!file) fail(path, strerror(errno));
    if (read_number(file, "format") != 1) fail(path, "this program reads only format 1");
    if (read_number(file, "cold_start")) fail(path, "this program needs a first guess");
    if (!read_number(file, "refraction_law") || read_number(file, "oblate_limb") || read_number(file, "aberration")
        || read_number(file, "density_sigma") || read_number(file, "camera_alignment_sigma_rad")) {
        fprintf(stderr, "flight: this filter knows only an ideal sky, so its covariance will be too small\n");
    }
    sheet.start_s = read_number(file, "start_s");
    sheet.period_s = read_number(file, "period_s");
    sheet.last_frame = read_number(file, "last_frame");
    sheet.gm = read_number(file, "gm_m3_s2");
    sheet.radius_m = read_number(file, "radius_m");
    sheet.j2 = read_number(file, "j2");
    sheet.noise_rad = read_number(file, "refraction_noise_rad");
    sheet.latency_s = read_number(file, "refraction_latency_s");
    read_key(file, "inertial_to_fixed", sheet.to_fixed, 9);
    filter.time_s = read_number(file, "guess_time_s");
    read_key(file, "guess_position_m", filter.x, 3);
    read_key(file, "guess_velocity_m_s", filter.x + 3, 3);
    read_key(file, "guess_position_sigma_m", sigmas, 3);
    read_key(file, "guess_velocity_sigma_m_s", sigmas + 3, 3);
    for (int i = 0; i < 6; i++) filter.p[i][i] = sigmas[i] * sigmas[i];
    fclose(file);
}

// The filter

static double dot(const double *a, const double *b, int n) {
    double sum = 0;
    for (int i = 0; i < n; i++) sum += a[i] * b[i];
    return sum;
}

// The state's rate of change under the central term and J2.
static void rates(const double x[6], double out[6]) {
    const double *pole = sheet.to_fixed + 6;
    const double r2 = dot(x, x, 3), z = dot(x, pole, 3);
    const double central = -sheet.gm / (r2 * sqrt(r2)), oblate = 1.5 * sheet.j2 * sheet.radius_m * sheet.radius_m / r2;
    for (int i = 0; i < 3; i++) {
        out[i] = x[i + 3];
        out[i + 3] = central * (x[i] + oblate * ((1 - 5 * z * z / r2) * x[i] + 2 * z * pole[i]));
    }
}

// One step of the classical Runge-Kutta method.
static void integrate(double x[6], double step_s) {
    double k[4][6], y[6];
    rates(x, k[0]);
    for (int stage = 1; stage < 4; stage++) {
        for (int i = 0; i < 6; i++) y[i] = x[i] + (stage < 3 ? step_s / 2 : step_s) * k[stage - 1][i];
        rates(y, k[stage]);
    }
    for (int i = 0; i < 6; i++) x[i] += step_s / 6 * (k[0][i] + 2 * k[1][i] + 2 * k[2][i] + k[3][i]);
}

// P = F P F' + Q, where the transition matrix F comes from flying six nudged states beside the estimate.
static void predict_step(double step_s) {
    const double span_s = fabs(step_s), q = PROCESS_NOISE_M2_S3 * span_s;
    double before[6], f[6][6], fp[6][6];
    memcpy(before, filter.x, sizeof before);
    integrate(filter.x, step_s);
    for (int j = 0; j < 6; j++) {
        double nudged[6];
        memcpy(nudged, before, sizeof nudged);
        nudged[j] += 1;
        integrate(nudged, step_s);
        for (int i = 0; i < 6; i++) f[i][j] = nudged[i] - filter.x[i];
    }
    for (int i = 0; i < 6; i++) {
        for (int j = 0; j < 6; j++) fp[i][j] = dot(f[i], filter.p[j], 6);
    }
    for (int i = 0; i < 6; i++) {
        for (int j = 0; j <= i; j++) filter.p[i][j] = filter.p[j][i] = dot(fp[i], f[j], 6);
    }
    for (int i = 0; i < 3; i++) {
        filter.p[i][i] += q * span_s * span_s / 3;
        filter.p[i][i + 3] = filter.p[i + 3][i] += q * step_s / 2;
        filter.p[i + 3][i + 3] += q;
    }
}

static void predict(double time_s) {
    const double span_s = time_s - filter.time_s, steps = ceil(fabs(span_s) / MAX_STEP_S);
    for (int i = 0; i < steps; i++) predict_step(span_s / steps);
    filter.time_s = time_s;
}

// A ray that is bent by the angle a passed the Earth at the height h(a), by the law of Chen, Sun and Sun:
//
//     sqrt(r^2 - u^2) + u tan(a) = 6378137 m + h(a),   where u = -r . star
//
// The measurement is the height that the angle gives. Unlike the angle itself, that is nearly linear in the position,
// so a first guess may be many kilometres wrong.
static void correct(const gradnav_refraction_entry *star) {
    const double a = star->angle_rad, u = -dot(filter.x, star->direction, 3);
    if (a < 3 * sheet.noise_rad || u <= 0) return;
    const double power_m = 69211.77057 * pow(a, 0.9805), height_m = -21740.89877 - 6441.326 * log(a) + power_m;
    const double grazing_m = sqrt(dot(filter.x, filter.x, 3) - u * u);
    const double innovation_m = 6378137 + height_m - grazing_m - u * tan(a);
    const double sigma_m = sheet.noise_rad * (u + (6441.326 - 0.9805 * power_m) / a);
    double h[6] = {0}, ph[6];
    for (int i = 0; i < 3; i++) h[i] = (filter.x[i] + u * star->direction[i]) / grazing_m - tan(a) * star->direction[i];
    for (int i = 0; i < 6; i++) ph[i] = dot(filter.p[i], h, 6);
    const double variance = dot(h, ph, 6) + sigma_m * sigma_m;
    if (!(fabs(innovation_m) <= GATE_SIGMAS * sqrt(variance))) return;
    for (int i = 0; i < 6; i++) {
        filter.x[i] += ph[i] * innovation_m / variance;
        for (int j = 0; j < 6; j++) filter.p[i][j] -= ph[i] * ph[j] / variance;
    }
}

// The frames

static uint32_t next_frame;
// Exposures that wait for their frame, in time order.
static gradnav_refraction waiting[MAX_EXPOSURES];
static size_t exposures;

static double time_of(uint32_t frame) {
    return gradnav_frame_time_s(sheet.start_s, sheet.period_s, frame);
}

// The sensors send a packet again if any was lost, so it may be here already, or have been used.
static void hold(const gradnav_refraction *exposure) {
    const double time_s = exposure->header.time_s;
    size_t at = 0;
    if (exposures == MAX_EXPOSURES || (next_frame > 0 && time_s <= time_of(next_frame - 1))) return;
    if (time_s < sheet.start_s - sheet.period_s || time_s > time_of((uint32_t)sheet.last_frame)) return;
    for (; at < exposures && waiting[at].header.time_s <= time_s; at++) {
        if (waiting[at].header.time_s == time_s && waiting[at].camera == exposure->camera) return;
    }
    memmove(waiting + at + 1, waiting + at, (exposures++ - at) * sizeof *waiting);
    waiting[at] = *exposure;
}

static gradnav_solution fly(uint32_t frame) {
    gradnav_solution solution = {.header = {(uint16_t)frame, time_of(frame)}, .frame = frame};
    size_t used = 0;
    for (; used < exposures && waiting[used].header.time_s <= solution.header.time_s; used++) {
        predict(waiting[used].header.time_s - sheet.latency_s);
        for (int i = 0; i < waiting[used].stars; i++) correct(&waiting[used].entries[i]);
    }
    exposures -= used;
    memmove(waiting, waiting + used, exposures * sizeof *waiting);
    predict(solution.header.time_s);

    const double sigma_m = sqrt(filter.p[0][0] + filter.p[1][1] + filter.p[2][2]);
    solution.mode = sigma_m < CONVERGED_SIGMA_M ? GRADNAV_SOLUTION_MODE_NOMINAL : GRADNAV_SOLUTION_MODE_CONVERGING;
    memcpy(solution.position_m, filter.x, sizeof solution.position_m);
    memcpy(solution.velocity_m_s, filter.x + 3, sizeof solution.velocity_m_s);
    for (int i = 0, k = 0; i < 6; i++) {
        for (int j = 0; j <= i; j++) solution.covariance[k++] = filter.p[i][j];
    }
    return solution;
}

// The link

static int listen_on(const char *text) {
    char *end;
    const long port = strtol(text, &end, 10);
    if (end == text || *end || port < 0 || port > 65535) fail(text, "not a port");
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_port = htons((uint16_t)port)};
    socklen_t size = sizeof address;
    const struct timeval linger = {.tv_sec = 2};
    const int link = socket(AF_INET, SOCK_DGRAM, 0);
    address.sin_addr.s_addr = inet_addr("127.0.0.1");
    if (link < 0 || bind(link, (struct sockaddr *)&address, size)
        || getsockname(link, (struct sockaddr *)&address, &size)
        || setsockopt(link, SOL_SOCKET, SO_RCVTIMEO, &linger, sizeof linger)) {
        fail(text, strerror(errno));
    }
    fprintf(stderr, "flight: listening on 127.0.0.1:%d\n", ntohs(address.sin_port));
    return link;
}

// Flies the frames that a sync packet asks for, if all their packets came, and sends the status.
static void answer(int link, const struct sockaddr_in *sensors, const gradnav_sync *sync, int complete) {
    static uint16_t count;
    const struct sockaddr *to = (const struct sockaddr *)sensors;
    uint8_t out[GRADNAV_MAX_BYTES];
    if (sync->request == GRADNAV_SYNC_REQUEST_STEP && complete && sync->frame <= sheet.last_frame) {
        for (; next_frame <= sync->frame; next_frame++) {
            const gradnav_solution solution = fly(next_frame);
            sendto(link, out, gradnav_encode_solution(&solution, out, sizeof out), 0, to, sizeof *sensors);
        }
    }
    const gradnav_status status = {
        .header = {count++, time_of(next_frame)},
        .sync_count = sync->header.count,
        .complete = (uint8_t)complete,
        .next_frame = next_frame,
        .start_s = sheet.start_s,
        .period_s = sheet.period_s,
    };
    sendto(link, out, gradnav_encode_status(&status, out, sizeof out), 0, to, sizeof *sensors);
}

int main(int argc, char **argv) {
    if (argc != 3) fail("usage", "flight PORT UPLOAD_FILE");
    read_sheet(argv[2]);
    const int link = listen_on(argv[1]);
    struct sockaddr_in sensors = {0}, sender;
    uint32_t arrived = 0;
    for (;;) {
        uint8_t in[GRADNAV_MAX_BYTES + 1];
        gradnav_sync sync;
        gradnav_refraction exposure;
        socklen_t size = sizeof sender;
        const ssize_t length = recvfrom(link, in, sizeof in, 0, (struct sockaddr *)&sender, &size);
        if (length < 0) {
            if (errno != EAGAIN && errno != EINTR) fail("receiving", strerror(errno));
            if (next_frame > sheet.last_frame) return 0;  // The sensors' `end` was lost.
            continue;
        }
        const int known = sender.sin_port == sensors.sin_port && sender.sin_addr.s_addr == sensors.sin_addr.s_addr;
        if (gradnav_decode_sync(&sync, in, (size_t)length) == GRADNAV_OK) {
            answer(link, &sender, &sync, known && sync.sent == arrived);
            if (sync.request == GRADNAV_SYNC_REQUEST_END) return 0;
            sensors = sender;
            arrived = 0;
        } else if (known) {
            arrived++;
            if (gradnav_decode_refraction(&exposure, in, (size_t)length) == GRADNAV_OK) hold(&exposure);
        }
    }
}

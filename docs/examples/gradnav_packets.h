// GradNav's packets for C99 and C++. Written by `gradnav codec c`; do not edit. Apache-2.0.
//
// Each packet NAME has a struct gradnav_NAME and two functions:
//
//     size_t gradnav_encode_NAME(const gradnav_NAME *p, uint8_t *out, size_t capacity);
//     gradnav_result gradnav_decode_NAME(gradnav_NAME *p, const uint8_t *in, size_t length);
//
// An encoder returns the packet's length, or 0 if there is no room, there are too many entries, or the time cannot be
// coded. A decoder's struct means nothing unless it returns GRADNAV_OK. Nothing here allocates or keeps any state of
// its own, and nothing depends on the host's byte order or on how it packs structs.
#ifndef GRADNAV_PACKETS_H
#define GRADNAV_PACKETS_H

#include <float.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#if FLT_MANT_DIG != 24 || DBL_MANT_DIG != 53
#error "GradNav's packets need IEEE 754 floats of 32 and 64 bits"
#endif

#define GRADNAV_MIN_BYTES 14
#define GRADNAV_MAX_BYTES 1024

// On a serial line, these bytes come before each packet.
#define GRADNAV_MARKER "\x1A\xCF\xFC\x1D"
#define GRADNAV_MARKER_BYTES 4

typedef enum {
    GRADNAV_OK = 0,
    // Not the length that its header or its layout says, or too many entries.
    GRADNAV_BAD_LENGTH,
    GRADNAV_BAD_CRC,
    // Another APID, or wrong flags.
    GRADNAV_BAD_HEADER,
    // A value is not finite, or is outside its field's range.
    GRADNAV_BAD_VALUE
} gradnav_result;

typedef struct {
    // The sequence count. Raise it by one for each packet of an APID; only its low 14 bits are sent.
    uint16_t count;
    // GPS seconds since 1980-01-06.
    double time_s;
} gradnav_header;

// CRC-16-CCITT. Over a whole packet, with its own CRC, it is zero.
static inline uint16_t gradnav_crc(const uint8_t *bytes, size_t length) {
    uint32_t crc = 0xFFFF;
    for (size_t i = 0; i < length; i++) {
        uint32_t x = (crc >> 8) ^ bytes[i];
        x ^= x >> 4;
        crc = ((crc << 8) ^ (x << 12) ^ (x << 5) ^ x) & 0xFFFF;
    }
    return (uint16_t)crc;
}

// The nearest time code, in 1/65536 s, to a time from 0 to 2^32 s.
static inline uint64_t gradnav_time_code(double time_s) {
    return (uint64_t)(time_s * 65536.0 + 0.5);
}

static inline double gradnav_time_s(uint64_t code) {
    return (double)code / 65536.0;
}

static inline double gradnav_frame_time_s(double start_s, double period_s, uint32_t frame) {
    return gradnav_time_s(gradnav_time_code(start_s + (double)frame * period_s));
}

// Writes a big-endian integer of so many bytes.
static inline void gradnav_write(uint8_t *out, uint64_t value, size_t bytes) {
    for (; bytes > 0; value >>= 8) {
        out[--bytes] = (uint8_t)(value & 0xFF);
    }
}

static inline uint64_t gradnav_read(const uint8_t *in, size_t bytes) {
    uint64_t value = 0;
    for (size_t i = 0; i < bytes; i++) {
        value = (value << 8) | in[i];
    }
    return value;
}

// Defines gradnav_put_NAME and gradnav_get_NAME, for n values. The second returns 1 if all are within the limits.
#define GRADNAV_ACCESSORS(NAME, TYPE, BITS)                                                             \
    static inline void gradnav_put_##NAME(uint8_t *out, const TYPE *values, size_t n) {                 \
        for (size_t i = 0; i < n; i++) {                                                                \
            BITS bits;                                                                                  \
            memcpy(&bits, &values[i], sizeof bits);                                                     \
            gradnav_write(out + i * sizeof bits, bits, sizeof bits);                                    \
        }                                                                                               \
    }                                                                                                   \
    static inline int gradnav_get_##NAME(const uint8_t *in, TYPE *values, size_t n, double least, double most) { \
        int ok = 1;                                                                                     \
        for (size_t i = 0; i < n; i++) {                                                                \
            const BITS bits = (BITS)gradnav_read(in + i * sizeof(BITS), sizeof(BITS));                  \
            memcpy(&values[i], &bits, sizeof bits);                                                     \
            ok &= (double)values[i] >= least && (double)values[i] <= most;                              \
        }                                                                                               \
        return ok;                                                                                      \
    }
GRADNAV_ACCESSORS(u8, uint8_t, uint8_t)
GRADNAV_ACCESSORS(u16, uint16_t, uint16_t)
GRADNAV_ACCESSORS(u32, uint32_t, uint32_t)
GRADNAV_ACCESSORS(u64, uint64_t, uint64_t)
GRADNAV_ACCESSORS(f32, float, uint32_t)
GRADNAV_ACCESSORS(f64, double, uint64_t)
#undef GRADNAV_ACCESSORS

// The APID that some bytes claim, or -1 if they are too few for a packet.
static inline int gradnav_apid(const uint8_t *in, size_t length) {
    return length < GRADNAV_MIN_BYTES ? -1 : (int)(gradnav_read(in, 2) & 0x7FF);
}

// Checks the length and the CRC of any packet.
static inline gradnav_result gradnav_check(const uint8_t *in, size_t length) {
    if (length < GRADNAV_MIN_BYTES || length > GRADNAV_MAX_BYTES || gradnav_read(in + 4, 2) + 7 != length) {
        return GRADNAV_BAD_LENGTH;
    }
    return gradnav_crc(in, length) == 0 ? GRADNAV_OK : GRADNAV_BAD_CRC;
}

// Writes the headers. Returns 0 if the packet cannot be encoded.
static inline int gradnav_begin(
        uint8_t *out, size_t capacity, size_t length, uint16_t identification, const gradnav_header *header) {
    if (capacity < length || !(header->time_s >= 0 && header->time_s < 4294967296.0 - 0.5 / 65536.0)) {
        return 0;
    }
    gradnav_write(out, identification, 2);
    gradnav_write(out + 2, 0xC000u | header->count, 2);
    gradnav_write(out + 4, length - 7, 2);
    gradnav_write(out + 6, gradnav_time_code(header->time_s), 6);
    return 1;
}

// Writes the CRC at the end of a packet, and returns its length.
static inline size_t gradnav_seal(uint8_t *out, size_t length) {
    gradnav_write(out + length - 2, gradnav_crc(out, length - 2), 2);
    return length;
}

// Checks all but the fields, and reads the headers.
static inline gradnav_result gradnav_open(
        const uint8_t *in, size_t length, size_t expected, uint16_t identification, gradnav_header *header) {
    const gradnav_result result = gradnav_check(in, length);
    if (result != GRADNAV_OK) {
        return result;
    }
    if (gradnav_read(in, 2) != identification || (in[2] & 0xC0) != 0xC0) {
        return GRADNAV_BAD_HEADER;
    }
    header->count = (uint16_t)(gradnav_read(in + 2, 2) & 0x3FFF);
    header->time_s = gradnav_time_s(gradnav_read(in + 6, 6));
    return length == expected ? GRADNAV_OK : GRADNAV_BAD_LENGTH;
}

// Cuts a stream into packets whose length and CRC are sound. After damage it moves on a byte at a time, so it loses no
// sound packet; but a false length can hold the next ones back until 1,024 more bytes have come.
typedef struct {
    uint8_t bytes[GRADNAV_MARKER_BYTES + GRADNAV_MAX_BYTES];
    size_t marker_bytes;
    size_t held;
    size_t given;
    // Bytes that belonged to no packet.
    uint32_t skipped;
} gradnav_deframer;

// Give serial as 1 where each packet follows the marker, and as 0 for TCP.
static inline void gradnav_deframer_init(gradnav_deframer *d, int serial) {
    memset(d, 0, sizeof *d);
    d->marker_bytes = serial ? GRADNAV_MARKER_BYTES : 0;
}

// Takes bytes from *data, advancing it and lowering *left, until it has a packet. It returns the packet's length and
// points *packet at it, which holds until the next call. Call it until it returns 0, when all the bytes are taken.
static inline size_t gradnav_deframe(gradnav_deframer *d, const uint8_t **data, size_t *left, const uint8_t **packet) {
    const uint8_t *start = d->bytes + d->marker_bytes;
    size_t drop = d->given;
    d->given = 0;
    for (;;) {
        size_t wanted = d->marker_bytes + 6;
        size_t more;
        if (drop > 0) {
            d->held -= drop;
            memmove(d->bytes, d->bytes + drop, d->held);
            drop = 0;
        }
        if (d->held >= wanted) {
            const uint64_t length = gradnav_read(start + 4, 2) + 7;
            const int plausible = length >= GRADNAV_MIN_BYTES && length <= GRADNAV_MAX_BYTES
                && memcmp(d->bytes, GRADNAV_MARKER, d->marker_bytes) == 0;
            wanted = plausible ? d->marker_bytes + (size_t)length : 0;
            if (d->held >= wanted) {
                if (plausible && gradnav_crc(start, (size_t)length) == 0) {
                    d->given = wanted;
                    *packet = start;
                    return (size_t)length;
                }
                d->skipped++;
                drop = 1;
                continue;
            }
        }
        more = wanted - d->held < *left ? wanted - d->held : *left;
        if (more == 0) {
            return 0;
        }
        memcpy(d->bytes + d->held, *data, more);
        d->held += more;
        *data += more;
        *left -= more;
    }
}

// gradiometer (sensor). The gravity gradient at the time tag, biases included.
#define GRADNAV_GRADIOMETER_APID 0x101
#define GRADNAV_GRADIOMETER_MAX_BYTES 62

typedef struct {
    gradnav_header header;
    // xx, yy, zz, xy, xz, yz in instrument axes
    double gradient_e[6];
} gradnav_gradiometer;

static inline size_t gradnav_encode_gradiometer(const gradnav_gradiometer *p, uint8_t *out, size_t capacity) {
    const size_t length = 62;
    if (!gradnav_begin(out, capacity, length, 0x0901, &p->header)) {
        return 0;
    }
    gradnav_put_f64(out + 12, p->gradient_e, 6);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_gradiometer(gradnav_gradiometer *p, const uint8_t *in, size_t length) {
    const size_t expected = 62;
    const gradnav_result result = gradnav_open(in, length, expected, 0x0901, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_f64(in + 12, p->gradient_e, 6, -10000000.0, 10000000.0);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// attitude (sensor). The star tracker's attitude at the time tag.
#define GRADNAV_ATTITUDE_APID 0x102
#define GRADNAV_ATTITUDE_MAX_BYTES 46

typedef struct {
    gradnav_header header;
    // w, x, y, z, of unit length; v_inertial = q v_instrument q* (Hamilton)
    double quaternion[4];
} gradnav_attitude;

static inline size_t gradnav_encode_attitude(const gradnav_attitude *p, uint8_t *out, size_t capacity) {
    const size_t length = 46;
    if (!gradnav_begin(out, capacity, length, 0x0902, &p->header)) {
        return 0;
    }
    gradnav_put_f64(out + 12, p->quaternion, 4);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_attitude(gradnav_attitude *p, const uint8_t *in, size_t length) {
    const size_t expected = 46;
    const gradnav_result result = gradnav_open(in, length, expected, 0x0902, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_f64(in + 12, p->quaternion, 4, -1.001, 1.001);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// refraction (sensor). The refracted stars in one exposure of one camera. It is sent even when there are none.
#define GRADNAV_REFRACTION_APID 0x103
#define GRADNAV_REFRACTION_MAX_ENTRIES 27
#define GRADNAV_REFRACTION_MAX_BYTES 988

typedef struct {
    // Catalogue number
    uint32_t star;
    // Unit vector towards the unrefracted star: x, y, z in inertial axes
    double direction[3];
    // Refraction angle; positive when the image is displaced away from the Earth
    double angle_rad;
} gradnav_refraction_entry;

typedef struct {
    gradnav_header header;
    // The camera's number, from 0
    uint8_t camera;
    // Number of entries that follow
    uint8_t stars;
    gradnav_refraction_entry entries[GRADNAV_REFRACTION_MAX_ENTRIES];
} gradnav_refraction;

static inline size_t gradnav_encode_refraction(const gradnav_refraction *p, uint8_t *out, size_t capacity) {
    const size_t length = 16 + 36 * (size_t)p->stars;
    if (p->stars > GRADNAV_REFRACTION_MAX_ENTRIES
        || !gradnav_begin(out, capacity, length, 0x0903, &p->header)) {
        return 0;
    }
    gradnav_put_u8(out + 12, &p->camera, 1);
    gradnav_put_u8(out + 13, &p->stars, 1);
    for (size_t i = 0; i < p->stars; i++) {
        gradnav_put_u32(out + 14 + 36 * i, &p->entries[i].star, 1);
        gradnav_put_f64(out + 18 + 36 * i, p->entries[i].direction, 3);
        gradnav_put_f64(out + 42 + 36 * i, &p->entries[i].angle_rad, 1);
    }
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_refraction(gradnav_refraction *p, const uint8_t *in, size_t length) {
    const size_t expected = length > 13 && in[13] <= GRADNAV_REFRACTION_MAX_ENTRIES
        ? 16 + 36 * (size_t)in[13] : 0;
    const gradnav_result result = gradnav_open(in, length, expected, 0x0903, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u8(in + 12, &p->camera, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u8(in + 13, &p->stars, 1, 0.0, 27.0);
    for (size_t i = 0; i < p->stars; i++) {
        ok &= gradnav_get_u32(in + 14 + 36 * i, &p->entries[i].star, 1, -DBL_MAX, DBL_MAX);
        ok &= gradnav_get_f64(in + 18 + 36 * i, p->entries[i].direction, 3, -1.001, 1.001);
        ok &= gradnav_get_f64(in + 42 + 36 * i, &p->entries[i].angle_rad, 1, -0.1, 0.1);
    }
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// accelerometers (sensor). Six accelerometers at the time tag, calibrated but with their biases. A gradiometer sends
// one of its three packets.
#define GRADNAV_ACCELEROMETERS_APID 0x104
#define GRADNAV_ACCELEROMETERS_MAX_BYTES 158

typedef struct {
    gradnav_header header;
    // x, y, z in instrument axes of each, on the arms' ends +x, +y, +z, -x, -y, -z
    double acceleration_m_s2[18];
} gradnav_accelerometers;

static inline size_t gradnav_encode_accelerometers(const gradnav_accelerometers *p, uint8_t *out, size_t capacity) {
    const size_t length = 158;
    if (!gradnav_begin(out, capacity, length, 0x0904, &p->header)) {
        return 0;
    }
    gradnav_put_f64(out + 12, p->acceleration_m_s2, 18);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_accelerometers(gradnav_accelerometers *p, const uint8_t *in, size_t length) {
    const size_t expected = 158;
    const gradnav_result result = gradnav_open(in, length, expected, 0x0904, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_f64(in + 12, p->acceleration_m_s2, 18, -100.0, 100.0);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// unsymmetrised (sensor). Nine components at the time tag, with the scales and biases of their axes. Only the fix
// calibrates them.
#define GRADNAV_UNSYMMETRISED_APID 0x105
#define GRADNAV_UNSYMMETRISED_MAX_BYTES 86

typedef struct {
    gradnav_header header;
    // xx, xy, xz, yx, ... in instrument axes. The first index is the sensing axis
    double gradient_e[9];
} gradnav_unsymmetrised;

static inline size_t gradnav_encode_unsymmetrised(const gradnav_unsymmetrised *p, uint8_t *out, size_t capacity) {
    const size_t length = 86;
    if (!gradnav_begin(out, capacity, length, 0x0905, &p->header)) {
        return 0;
    }
    gradnav_put_f64(out + 12, p->gradient_e, 9);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_unsymmetrised(gradnav_unsymmetrised *p, const uint8_t *in, size_t length) {
    const size_t expected = 86;
    const gradnav_result result = gradnav_open(in, length, expected, 0x0905, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_f64(in + 12, p->gradient_e, 9, -1000000000000.0, 1000000000000.0);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// gnss (sensor). The GNSS receiver's position at the time tag. None is sent without a fix.
#define GRADNAV_GNSS_APID 0x106
#define GRADNAV_GNSS_MAX_BYTES 46

typedef struct {
    gradnav_header header;
    // x, y, z of the centre of mass in Earth-fixed axes (ITRF)
    double position_m[3];
    // The fix's GPS time, as the receiver solved it; 0 if that is the time tag
    double fix_time_s;
} gradnav_gnss;

static inline size_t gradnav_encode_gnss(const gradnav_gnss *p, uint8_t *out, size_t capacity) {
    const size_t length = 46;
    if (!gradnav_begin(out, capacity, length, 0x0906, &p->header)) {
        return 0;
    }
    gradnav_put_f64(out + 12, p->position_m, 3);
    gradnav_put_f64(out + 36, &p->fix_time_s, 1);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_gnss(gradnav_gnss *p, const uint8_t *in, size_t length) {
    const size_t expected = 46;
    const gradnav_result result = gradnav_open(in, length, expected, 0x0906, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_f64(in + 12, p->position_m, 3, -1000000000.0, 1000000000.0);
    ok &= gradnav_get_f64(in + 36, &p->fix_time_s, 1, 0.0, 4294967296.0);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// user (sensor). One reading of a sensor of the user's own. It is rejected unless an aiding source takes it.
#define GRADNAV_USER_APID 0x1F0
#define GRADNAV_USER_MAX_ENTRIES 64
#define GRADNAV_USER_MAX_BYTES 528

typedef struct {
    // As the user defines it
    double value;
} gradnav_user_entry;

typedef struct {
    gradnav_header header;
    // The sensor's number, which the user chooses
    uint8_t sensor;
    // Number of entries that follow
    uint8_t values;
    gradnav_user_entry entries[GRADNAV_USER_MAX_ENTRIES];
} gradnav_user;

static inline size_t gradnav_encode_user(const gradnav_user *p, uint8_t *out, size_t capacity) {
    const size_t length = 16 + 8 * (size_t)p->values;
    if (p->values > GRADNAV_USER_MAX_ENTRIES
        || !gradnav_begin(out, capacity, length, 0x09F0, &p->header)) {
        return 0;
    }
    gradnav_put_u8(out + 12, &p->sensor, 1);
    gradnav_put_u8(out + 13, &p->values, 1);
    for (size_t i = 0; i < p->values; i++) {
        gradnav_put_f64(out + 14 + 8 * i, &p->entries[i].value, 1);
    }
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_user(gradnav_user *p, const uint8_t *in, size_t length) {
    const size_t expected = length > 13 && in[13] <= GRADNAV_USER_MAX_ENTRIES
        ? 16 + 8 * (size_t)in[13] : 0;
    const gradnav_result result = gradnav_open(in, length, expected, 0x09F0, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u8(in + 12, &p->sensor, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u8(in + 13, &p->values, 1, 0.0, 64.0);
    for (size_t i = 0; i < p->values; i++) {
        ok &= gradnav_get_f64(in + 14 + 8 * i, &p->entries[i].value, 1, -DBL_MAX, DBL_MAX);
    }
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// solution (telemetry). The orbit at the time tag, which is the frame's. One for each frame.
#define GRADNAV_SOLUTION_APID 0x201
#define GRADNAV_SOLUTION_MAX_BYTES 236

enum gradnav_solution_mode {
    GRADNAV_SOLUTION_MODE_CONVERGING = 0,
    GRADNAV_SOLUTION_MODE_NOMINAL = 1,
    GRADNAV_SOLUTION_MODE_DEGRADED = 2,
    GRADNAV_SOLUTION_MODE_COASTING = 3,
    GRADNAV_SOLUTION_MODE_LOST = 4
};

enum gradnav_solution_shed {
    GRADNAV_SOLUTION_SHED_NONE = 0,
    GRADNAV_SOLUTION_SHED_FEWER_STARS = 1,
    GRADNAV_SOLUTION_SHED_LOWER_DEGREE = 2,
    GRADNAV_SOLUTION_SHED_PREDICTION_ONLY = 3
};

typedef struct {
    gradnav_header header;
    // The frame's number, from 0 at the scenario's start
    uint32_t frame;
    // How far to trust the solution; see enum gradnav_solution_mode
    uint8_t mode;
    // Work given up to meet the deadline; see enum gradnav_solution_shed
    uint8_t shed;
    // x, y, z in inertial axes
    double position_m[3];
    // x, y, z in inertial axes
    double velocity_m_s[3];
    // Lower triangle by rows (00, 10, 11, 20, ...) for position then velocity, in m and m/s
    double covariance[21];
} gradnav_solution;

static inline size_t gradnav_encode_solution(const gradnav_solution *p, uint8_t *out, size_t capacity) {
    const size_t length = 236;
    if (!gradnav_begin(out, capacity, length, 0x0A01, &p->header)) {
        return 0;
    }
    gradnav_put_u32(out + 12, &p->frame, 1);
    gradnav_put_u8(out + 16, &p->mode, 1);
    gradnav_put_u8(out + 17, &p->shed, 1);
    gradnav_put_f64(out + 18, p->position_m, 3);
    gradnav_put_f64(out + 42, p->velocity_m_s, 3);
    gradnav_put_f64(out + 66, p->covariance, 21);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_solution(gradnav_solution *p, const uint8_t *in, size_t length) {
    const size_t expected = 236;
    const gradnav_result result = gradnav_open(in, length, expected, 0x0A01, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u32(in + 12, &p->frame, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u8(in + 16, &p->mode, 1, 0.0, 4.0);
    ok &= gradnav_get_u8(in + 17, &p->shed, 1, 0.0, 3.0);
    ok &= gradnav_get_f64(in + 18, p->position_m, 3, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_f64(in + 42, p->velocity_m_s, 3, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_f64(in + 66, p->covariance, 21, -DBL_MAX, DBL_MAX);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// health (telemetry). What the filter did with its measurements. One for each frame. Pairs are gradient components,
// then stars.
#define GRADNAV_HEALTH_APID 0x202
#define GRADNAV_HEALTH_MAX_BYTES 29

enum gradnav_health_controls {
    GRADNAV_HEALTH_CONTROLS_ACCEPT = 0,
    GRADNAV_HEALTH_CONTROLS_INHIBIT = 1,
    GRADNAV_HEALTH_CONTROLS_FORCE = 2
};

enum gradnav_health_sensors {
    GRADNAV_HEALTH_SENSORS_HEALTHY = 0,
    GRADNAV_HEALTH_SENSORS_SUSPECT = 1,
    GRADNAV_HEALTH_SENSORS_FAILED = 2,
    GRADNAV_HEALTH_SENSORS_SILENT = 3
};

typedef struct {
    gradnav_header header;
    // Measurements that updated the filter
    uint16_t used[2];
    // Measurements that failed a check
    uint16_t rejected[2];
    // The operator's setting; see enum gradnav_health_controls
    uint8_t controls[2];
    // Stars reported since the frame before
    uint16_t stars_seen;
    // Gradiometer, star tracker, refraction; see enum gradnav_health_sensors
    uint8_t sensors[3];
} gradnav_health;

static inline size_t gradnav_encode_health(const gradnav_health *p, uint8_t *out, size_t capacity) {
    const size_t length = 29;
    if (!gradnav_begin(out, capacity, length, 0x0A02, &p->header)) {
        return 0;
    }
    gradnav_put_u16(out + 12, p->used, 2);
    gradnav_put_u16(out + 16, p->rejected, 2);
    gradnav_put_u8(out + 20, p->controls, 2);
    gradnav_put_u16(out + 22, &p->stars_seen, 1);
    gradnav_put_u8(out + 24, p->sensors, 3);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_health(gradnav_health *p, const uint8_t *in, size_t length) {
    const size_t expected = 29;
    const gradnav_result result = gradnav_open(in, length, expected, 0x0A02, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u16(in + 12, p->used, 2, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u16(in + 16, p->rejected, 2, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u8(in + 20, p->controls, 2, 0.0, 2.0);
    ok &= gradnav_get_u16(in + 22, &p->stars_seen, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u8(in + 24, p->sensors, 3, 0.0, 3.0);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// timing (telemetry). Wall time spent on a frame. It is the last packet of each frame.
#define GRADNAV_TIMING_APID 0x203
#define GRADNAV_TIMING_MAX_BYTES 36

typedef struct {
    gradnav_header header;
    // From the scheduled release to the published solution
    float latency_us;
    // Compute time on the frame and its packets: validate, navigate, hand off
    float stage_us[3];
    // 1 if the latency passed the deadline
    uint8_t deadline_missed;
    // 1 if the frame was released when the next was already due
    uint8_t caught_up;
    // Frames passed over just before this one
    uint32_t frames_skipped;
} gradnav_timing;

static inline size_t gradnav_encode_timing(const gradnav_timing *p, uint8_t *out, size_t capacity) {
    const size_t length = 36;
    if (!gradnav_begin(out, capacity, length, 0x0A03, &p->header)) {
        return 0;
    }
    gradnav_put_f32(out + 12, &p->latency_us, 1);
    gradnav_put_f32(out + 16, p->stage_us, 3);
    gradnav_put_u8(out + 28, &p->deadline_missed, 1);
    gradnav_put_u8(out + 29, &p->caught_up, 1);
    gradnav_put_u32(out + 30, &p->frames_skipped, 1);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_timing(gradnav_timing *p, const uint8_t *in, size_t length) {
    const size_t expected = 36;
    const gradnav_result result = gradnav_open(in, length, expected, 0x0A03, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_f32(in + 12, &p->latency_us, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_f32(in + 16, p->stage_us, 3, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u8(in + 28, &p->deadline_missed, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u8(in + 29, &p->caught_up, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u32(in + 30, &p->frames_skipped, 1, -DBL_MAX, DBL_MAX);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// event (telemetry). Something that an operator should know.
#define GRADNAV_EVENT_APID 0x204
#define GRADNAV_EVENT_MAX_BYTES 29

enum gradnav_event_kind {
    GRADNAV_EVENT_KIND_MODE_CHANGED = 0,
    GRADNAV_EVENT_KIND_PACKET_REJECTED = 1,
    GRADNAV_EVENT_KIND_PACKETS_DROPPED = 2,
    GRADNAV_EVENT_KIND_ATTITUDE_MISSING = 3,
    GRADNAV_EVENT_KIND_STAGE_FAILED = 4,
    GRADNAV_EVENT_KIND_DEADLINE_MISSED = 5,
    GRADNAV_EVENT_KIND_OUTPUT_DROPPED = 6,
    GRADNAV_EVENT_KIND_WORK_SHED = 7,
    GRADNAV_EVENT_KIND_CATCHING_UP = 8,
    GRADNAV_EVENT_KIND_FRAMES_SKIPPED = 9,
    GRADNAV_EVENT_KIND_COMMAND_OBEYED = 10,
    GRADNAV_EVENT_KIND_CHECKPOINT_SAVED = 11,
    GRADNAV_EVENT_KIND_CHECKPOINT_FAILED = 12,
    GRADNAV_EVENT_KIND_CHECKPOINT_REFUSED = 13,
    GRADNAV_EVENT_KIND_RESTARTED = 14,
    GRADNAV_EVENT_KIND_PACKETS_MISSING = 15,
    GRADNAV_EVENT_KIND_MEASUREMENT_REJECTED = 16,
    GRADNAV_EVENT_KIND_SAMPLE_STUCK = 17,
    GRADNAV_EVENT_KIND_TRACE_FAILED = 18,
    GRADNAV_EVENT_KIND_TIME_TAG_JUMP = 19,
    GRADNAV_EVENT_KIND_SENSOR_SUSPECT = 20,
    GRADNAV_EVENT_KIND_SENSOR_FAILED = 21,
    GRADNAV_EVENT_KIND_SENSOR_SILENT = 22,
    GRADNAV_EVENT_KIND_SENSOR_RECOVERED = 23,
    GRADNAV_EVENT_KIND_DIVERGED = 24,
    GRADNAV_EVENT_KIND_OFFSET_ADOPTED = 25,
    GRADNAV_EVENT_KIND_BACKUP_USED = 26,
    GRADNAV_EVENT_KIND_STATE_RESTORED = 27,
    GRADNAV_EVENT_KIND_BIAS_STEPPED = 28,
    GRADNAV_EVENT_KIND_ACQUIRED = 29,
    GRADNAV_EVENT_KIND_FIX_FAILED = 30,
    GRADNAV_EVENT_KIND_FIX_ILL_CONDITIONED = 31,
    GRADNAV_EVENT_KIND_CALIBRATION_FAILED = 32,
    GRADNAV_EVENT_KIND_FORECAST_LOADED = 33,
    GRADNAV_EVENT_KIND_SOURCE_WITHDRAWN = 34,
    GRADNAV_EVENT_KIND_BURN_STARTED = 35,
    GRADNAV_EVENT_KIND_BURN_DETECTED = 36,
    GRADNAV_EVENT_KIND_CLOCK_DISAGREES = 37,
    GRADNAV_EVENT_KIND_ESTIMATE_BEHIND = 38,
    GRADNAV_EVENT_KIND_READINGS_STEPPED = 39,
    GRADNAV_EVENT_KIND_CLOCK_SET = 40,
    GRADNAV_EVENT_KIND_CLOCK_PUT_BACK = 41,
    GRADNAV_EVENT_KIND_CLOCK_STOPPED = 42,
    GRADNAV_EVENT_KIND_CLOCK_STEERED = 43
};

enum gradnav_event_subject {
    GRADNAV_EVENT_SUBJECT_NONE = 0,
    GRADNAV_EVENT_SUBJECT_GRADIOMETER = 1,
    GRADNAV_EVENT_SUBJECT_STAR_TRACKER = 2,
    GRADNAV_EVENT_SUBJECT_REFRACTION = 3,
    GRADNAV_EVENT_SUBJECT_VALIDATE = 4,
    GRADNAV_EVENT_SUBJECT_NAVIGATE = 5,
    GRADNAV_EVENT_SUBJECT_HAND_OFF = 6,
    GRADNAV_EVENT_SUBJECT_TELEMETRY = 7,
    GRADNAV_EVENT_SUBJECT_RECORDER = 8,
    GRADNAV_EVENT_SUBJECT_USER = 9,
    GRADNAV_EVENT_SUBJECT_GNSS = 10
};

typedef struct {
    gradnav_header header;
    // What happened; see enum gradnav_event_kind
    uint8_t kind;
    // To what; see enum gradnav_event_subject
    uint8_t subject;
    // A mode, verdict or other code, by kind
    uint8_t detail;
    // A number, by kind
    double value;
    // Like events held back since the last one
    uint32_t suppressed;
} gradnav_event;

static inline size_t gradnav_encode_event(const gradnav_event *p, uint8_t *out, size_t capacity) {
    const size_t length = 29;
    if (!gradnav_begin(out, capacity, length, 0x0A04, &p->header)) {
        return 0;
    }
    gradnav_put_u8(out + 12, &p->kind, 1);
    gradnav_put_u8(out + 13, &p->subject, 1);
    gradnav_put_u8(out + 14, &p->detail, 1);
    gradnav_put_f64(out + 15, &p->value, 1);
    gradnav_put_u32(out + 23, &p->suppressed, 1);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_event(gradnav_event *p, const uint8_t *in, size_t length) {
    const size_t expected = 29;
    const gradnav_result result = gradnav_open(in, length, expected, 0x0A04, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u8(in + 12, &p->kind, 1, 0.0, 43.0);
    ok &= gradnav_get_u8(in + 13, &p->subject, 1, 0.0, 10.0);
    ok &= gradnav_get_u8(in + 14, &p->detail, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_f64(in + 15, &p->value, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u32(in + 23, &p->suppressed, 1, -DBL_MAX, DBL_MAX);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// innovations (telemetry). A frame's first 64 scalar measurements, each less its prediction. Left out if there are
// none.
#define GRADNAV_INNOVATIONS_APID 0x205
#define GRADNAV_INNOVATIONS_MAX_ENTRIES 64
#define GRADNAV_INNOVATIONS_MAX_BYTES 655

typedef struct {
    // 0 to 5: gradient xx, yy, zz, xy, xz, yz; 6: refraction angle; 7: drag; from 8: those of the sources packet, in
    // its order
    uint8_t channel;
    // 1 if it updated the filter
    uint8_t used;
    // In E, rad or m/s^2
    float innovation;
    // Its predicted standard deviation
    float sigma;
} gradnav_innovations_entry;

typedef struct {
    gradnav_header header;
    // Number of entries that follow
    uint8_t innovations;
    gradnav_innovations_entry entries[GRADNAV_INNOVATIONS_MAX_ENTRIES];
} gradnav_innovations;

static inline size_t gradnav_encode_innovations(const gradnav_innovations *p, uint8_t *out, size_t capacity) {
    const size_t length = 15 + 10 * (size_t)p->innovations;
    if (p->innovations > GRADNAV_INNOVATIONS_MAX_ENTRIES
        || !gradnav_begin(out, capacity, length, 0x0A05, &p->header)) {
        return 0;
    }
    gradnav_put_u8(out + 12, &p->innovations, 1);
    for (size_t i = 0; i < p->innovations; i++) {
        gradnav_put_u8(out + 13 + 10 * i, &p->entries[i].channel, 1);
        gradnav_put_u8(out + 14 + 10 * i, &p->entries[i].used, 1);
        gradnav_put_f32(out + 15 + 10 * i, &p->entries[i].innovation, 1);
        gradnav_put_f32(out + 19 + 10 * i, &p->entries[i].sigma, 1);
    }
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_innovations(gradnav_innovations *p, const uint8_t *in, size_t length) {
    const size_t expected = length > 12 && in[12] <= GRADNAV_INNOVATIONS_MAX_ENTRIES
        ? 15 + 10 * (size_t)in[12] : 0;
    const gradnav_result result = gradnav_open(in, length, expected, 0x0A05, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u8(in + 12, &p->innovations, 1, 0.0, 64.0);
    for (size_t i = 0; i < p->innovations; i++) {
        ok &= gradnav_get_u8(in + 13 + 10 * i, &p->entries[i].channel, 1, -DBL_MAX, DBL_MAX);
        ok &= gradnav_get_u8(in + 14 + 10 * i, &p->entries[i].used, 1, -DBL_MAX, DBL_MAX);
        ok &= gradnav_get_f32(in + 15 + 10 * i, &p->entries[i].innovation, 1, -DBL_MAX, DBL_MAX);
        ok &= gradnav_get_f32(in + 19 + 10 * i, &p->entries[i].sigma, 1, -DBL_MAX, DBL_MAX);
    }
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// traffic (telemetry). Totals since the flight software started. Sent every tenth frame, and at shutdown.
#define GRADNAV_TRAFFIC_APID 0x206
#define GRADNAV_TRAFFIC_MAX_BYTES 170

typedef struct {
    gradnav_header header;
    // Packets offered, less those still on the ring: the verdicts plus the dropped
    uint64_t received;
    // Packets for which the ring had no room
    uint64_t dropped;
    // Sensor packets that the sequence counts show to be lost
    uint32_t missing;
    // Packets that the telemetry consumer did not get
    uint32_t telemetry_dropped;
    // Records that the recording did not get
    uint32_t records_dropped;
    // Packets by verdict, in the order of the verdict codes
    uint64_t verdicts[16];
} gradnav_traffic;

static inline size_t gradnav_encode_traffic(const gradnav_traffic *p, uint8_t *out, size_t capacity) {
    const size_t length = 170;
    if (!gradnav_begin(out, capacity, length, 0x0A06, &p->header)) {
        return 0;
    }
    gradnav_put_u64(out + 12, &p->received, 1);
    gradnav_put_u64(out + 20, &p->dropped, 1);
    gradnav_put_u32(out + 28, &p->missing, 1);
    gradnav_put_u32(out + 32, &p->telemetry_dropped, 1);
    gradnav_put_u32(out + 36, &p->records_dropped, 1);
    gradnav_put_u64(out + 40, p->verdicts, 16);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_traffic(gradnav_traffic *p, const uint8_t *in, size_t length) {
    const size_t expected = 170;
    const gradnav_result result = gradnav_open(in, length, expected, 0x0A06, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u64(in + 12, &p->received, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u64(in + 20, &p->dropped, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u32(in + 28, &p->missing, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u32(in + 32, &p->telemetry_dropped, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u32(in + 36, &p->records_dropped, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u64(in + 40, p->verdicts, 16, -DBL_MAX, DBL_MAX);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// ack (telemetry). The answer to a command whose framing and CRC were sound.
#define GRADNAV_ACK_APID 0x207
#define GRADNAV_ACK_MAX_BYTES 19

enum gradnav_ack_verdict {
    GRADNAV_ACK_VERDICT_ACCEPTED = 0,
    GRADNAV_ACK_VERDICT_TRUNCATED = 1,
    GRADNAV_ACK_VERDICT_OVERSIZED = 2,
    GRADNAV_ACK_VERDICT_BAD_CRC = 3,
    GRADNAV_ACK_VERDICT_BAD_HEADER = 4,
    GRADNAV_ACK_VERDICT_UNKNOWN_APID = 5,
    GRADNAV_ACK_VERDICT_BYTE_SWAPPED = 6,
    GRADNAV_ACK_VERDICT_NOT_FINITE = 7,
    GRADNAV_ACK_VERDICT_OUT_OF_RANGE = 8,
    GRADNAV_ACK_VERDICT_DUPLICATE = 9,
    GRADNAV_ACK_VERDICT_LATE = 10,
    GRADNAV_ACK_VERDICT_EARLY = 11,
    GRADNAV_ACK_VERDICT_UNAUTHENTICATED = 12,
    GRADNAV_ACK_VERDICT_STALE_COUNTER = 13,
    GRADNAV_ACK_VERDICT_NOT_PERMITTED = 14,
    GRADNAV_ACK_VERDICT_INTERNAL_ERROR = 15
};

typedef struct {
    gradnav_header header;
    // The command's APID
    uint16_t command_apid;
    // Its sequence count
    uint16_t command_count;
    // Accepted means that it was carried out; see enum gradnav_ack_verdict
    uint8_t verdict;
} gradnav_ack;

static inline size_t gradnav_encode_ack(const gradnav_ack *p, uint8_t *out, size_t capacity) {
    const size_t length = 19;
    if (!gradnav_begin(out, capacity, length, 0x0A07, &p->header)) {
        return 0;
    }
    gradnav_put_u16(out + 12, &p->command_apid, 1);
    gradnav_put_u16(out + 14, &p->command_count, 1);
    gradnav_put_u8(out + 16, &p->verdict, 1);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_ack(gradnav_ack *p, const uint8_t *in, size_t length) {
    const size_t expected = 19;
    const gradnav_result result = gradnav_open(in, length, expected, 0x0A07, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u16(in + 12, &p->command_apid, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u16(in + 14, &p->command_count, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u8(in + 16, &p->verdict, 1, 0.0, 15.0);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// calibration (telemetry). The calibration of a nine-component gradiometer, each time that it is found anew.
#define GRADNAV_CALIBRATION_APID 0x208
#define GRADNAV_CALIBRATION_MAX_BYTES 110

typedef struct {
    gradnav_header header;
    // The scales of x, y and z, then their biases in m/s^2
    double values[6];
    // Their standard deviations
    double sigmas[6];
} gradnav_calibration;

static inline size_t gradnav_encode_calibration(const gradnav_calibration *p, uint8_t *out, size_t capacity) {
    const size_t length = 110;
    if (!gradnav_begin(out, capacity, length, 0x0A08, &p->header)) {
        return 0;
    }
    gradnav_put_f64(out + 12, p->values, 6);
    gradnav_put_f64(out + 60, p->sigmas, 6);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_calibration(gradnav_calibration *p, const uint8_t *in, size_t length) {
    const size_t expected = 110;
    const gradnav_result result = gradnav_open(in, length, expected, 0x0A08, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_f64(in + 12, p->values, 6, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_f64(in + 60, p->sigmas, 6, -DBL_MAX, DBL_MAX);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// air (telemetry). The air at a frame's first 32 sightings that were used. Left out if there are none, or under the
// refraction law.
#define GRADNAV_AIR_APID 0x209
#define GRADNAV_AIR_MAX_ENTRIES 32
#define GRADNAV_AIR_MAX_BYTES 655

typedef struct {
    // Of the ray's lowest point
    float latitude_deg;
    // East
    float longitude_deg;
    // The refraction angle, on a sphere of 6,371 km
    float angle_rad;
    // The apparent height above sea level that the table gives that angle
    float table_height_m;
    // The real height less that, as estimated; 0 from the differenced filter
    float departure_m;
} gradnav_air_entry;

typedef struct {
    gradnav_header header;
    // Number of entries that follow
    uint8_t sightings;
    gradnav_air_entry entries[GRADNAV_AIR_MAX_ENTRIES];
} gradnav_air;

static inline size_t gradnav_encode_air(const gradnav_air *p, uint8_t *out, size_t capacity) {
    const size_t length = 15 + 20 * (size_t)p->sightings;
    if (p->sightings > GRADNAV_AIR_MAX_ENTRIES
        || !gradnav_begin(out, capacity, length, 0x0A09, &p->header)) {
        return 0;
    }
    gradnav_put_u8(out + 12, &p->sightings, 1);
    for (size_t i = 0; i < p->sightings; i++) {
        gradnav_put_f32(out + 13 + 20 * i, &p->entries[i].latitude_deg, 1);
        gradnav_put_f32(out + 17 + 20 * i, &p->entries[i].longitude_deg, 1);
        gradnav_put_f32(out + 21 + 20 * i, &p->entries[i].angle_rad, 1);
        gradnav_put_f32(out + 25 + 20 * i, &p->entries[i].table_height_m, 1);
        gradnav_put_f32(out + 29 + 20 * i, &p->entries[i].departure_m, 1);
    }
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_air(gradnav_air *p, const uint8_t *in, size_t length) {
    const size_t expected = length > 12 && in[12] <= GRADNAV_AIR_MAX_ENTRIES
        ? 15 + 20 * (size_t)in[12] : 0;
    const gradnav_result result = gradnav_open(in, length, expected, 0x0A09, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u8(in + 12, &p->sightings, 1, 0.0, 32.0);
    for (size_t i = 0; i < p->sightings; i++) {
        ok &= gradnav_get_f32(in + 13 + 20 * i, &p->entries[i].latitude_deg, 1, -DBL_MAX, DBL_MAX);
        ok &= gradnav_get_f32(in + 17 + 20 * i, &p->entries[i].longitude_deg, 1, -DBL_MAX, DBL_MAX);
        ok &= gradnav_get_f32(in + 21 + 20 * i, &p->entries[i].angle_rad, 1, -DBL_MAX, DBL_MAX);
        ok &= gradnav_get_f32(in + 25 + 20 * i, &p->entries[i].table_height_m, 1, -DBL_MAX, DBL_MAX);
        ok &= gradnav_get_f32(in + 29 + 20 * i, &p->entries[i].departure_m, 1, -DBL_MAX, DBL_MAX);
    }
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// sources (telemetry). For each aiding source that the health packet has no place for, what the filter did with it.
// Left out if there is none.
#define GRADNAV_SOURCES_APID 0x20A
#define GRADNAV_SOURCES_MAX_ENTRIES 16
#define GRADNAV_SOURCES_MAX_BYTES 143

enum gradnav_sources_type {
    GRADNAV_SOURCES_TYPE_GRADIENTS = 0,
    GRADNAV_SOURCES_TYPE_REFRACTION = 1,
    GRADNAV_SOURCES_TYPE_USER = 2,
    GRADNAV_SOURCES_TYPE_GNSS = 3
};

enum gradnav_sources_control {
    GRADNAV_SOURCES_CONTROL_ACCEPT = 0,
    GRADNAV_SOURCES_CONTROL_INHIBIT = 1,
    GRADNAV_SOURCES_CONTROL_FORCE = 2
};

enum gradnav_sources_health {
    GRADNAV_SOURCES_HEALTH_HEALTHY = 0,
    GRADNAV_SOURCES_HEALTH_SUSPECT = 1,
    GRADNAV_SOURCES_HEALTH_FAILED = 2,
    GRADNAV_SOURCES_HEALTH_SILENT = 3
};

typedef struct {
    // Which measurement; see enum gradnav_sources_type
    uint8_t type;
    // How many channels it has in the innovations packet
    uint8_t channels;
    // Measurements that updated the filter
    uint16_t used;
    // Measurements that failed a check
    uint16_t rejected;
    // The operator's setting; see enum gradnav_sources_control
    uint8_t control;
    // That of its worst sensor; see enum gradnav_sources_health
    uint8_t health;
} gradnav_sources_entry;

typedef struct {
    gradnav_header header;
    // Number of entries that follow
    uint8_t sources;
    gradnav_sources_entry entries[GRADNAV_SOURCES_MAX_ENTRIES];
} gradnav_sources;

static inline size_t gradnav_encode_sources(const gradnav_sources *p, uint8_t *out, size_t capacity) {
    const size_t length = 15 + 8 * (size_t)p->sources;
    if (p->sources > GRADNAV_SOURCES_MAX_ENTRIES
        || !gradnav_begin(out, capacity, length, 0x0A0A, &p->header)) {
        return 0;
    }
    gradnav_put_u8(out + 12, &p->sources, 1);
    for (size_t i = 0; i < p->sources; i++) {
        gradnav_put_u8(out + 13 + 8 * i, &p->entries[i].type, 1);
        gradnav_put_u8(out + 14 + 8 * i, &p->entries[i].channels, 1);
        gradnav_put_u16(out + 15 + 8 * i, &p->entries[i].used, 1);
        gradnav_put_u16(out + 17 + 8 * i, &p->entries[i].rejected, 1);
        gradnav_put_u8(out + 19 + 8 * i, &p->entries[i].control, 1);
        gradnav_put_u8(out + 20 + 8 * i, &p->entries[i].health, 1);
    }
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_sources(gradnav_sources *p, const uint8_t *in, size_t length) {
    const size_t expected = length > 12 && in[12] <= GRADNAV_SOURCES_MAX_ENTRIES
        ? 15 + 8 * (size_t)in[12] : 0;
    const gradnav_result result = gradnav_open(in, length, expected, 0x0A0A, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u8(in + 12, &p->sources, 1, 0.0, 16.0);
    for (size_t i = 0; i < p->sources; i++) {
        ok &= gradnav_get_u8(in + 13 + 8 * i, &p->entries[i].type, 1, 0.0, 3.0);
        ok &= gradnav_get_u8(in + 14 + 8 * i, &p->entries[i].channels, 1, -DBL_MAX, DBL_MAX);
        ok &= gradnav_get_u16(in + 15 + 8 * i, &p->entries[i].used, 1, -DBL_MAX, DBL_MAX);
        ok &= gradnav_get_u16(in + 17 + 8 * i, &p->entries[i].rejected, 1, -DBL_MAX, DBL_MAX);
        ok &= gradnav_get_u8(in + 19 + 8 * i, &p->entries[i].control, 1, 0.0, 2.0);
        ok &= gradnav_get_u8(in + 20 + 8 * i, &p->entries[i].health, 1, 0.0, 3.0);
    }
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// burn_estimate (telemetry). The latest burn as it is now estimated. One for each frame, from its start or its
// detection until two orbits after its end.
#define GRADNAV_BURN_ESTIMATE_APID 0x20B
#define GRADNAV_BURN_ESTIMATE_MAX_BYTES 83

typedef struct {
    gradnav_header header;
    // Tells it from the others, announced or not
    uint32_t number;
    // 0 if it was detected
    uint8_t announced;
    // When it began; the middle of one that was detected
    double start_s;
    // 0 for one that was detected
    double for_s;
    // Radial, along-track, cross-track
    double delta_v_m_s[3];
    // Their standard deviations
    double sigma_m_s[3];
} gradnav_burn_estimate;

static inline size_t gradnav_encode_burn_estimate(const gradnav_burn_estimate *p, uint8_t *out, size_t capacity) {
    const size_t length = 83;
    if (!gradnav_begin(out, capacity, length, 0x0A0B, &p->header)) {
        return 0;
    }
    gradnav_put_u32(out + 12, &p->number, 1);
    gradnav_put_u8(out + 16, &p->announced, 1);
    gradnav_put_f64(out + 17, &p->start_s, 1);
    gradnav_put_f64(out + 25, &p->for_s, 1);
    gradnav_put_f64(out + 33, p->delta_v_m_s, 3);
    gradnav_put_f64(out + 57, p->sigma_m_s, 3);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_burn_estimate(gradnav_burn_estimate *p, const uint8_t *in, size_t length) {
    const size_t expected = 83;
    const gradnav_result result = gradnav_open(in, length, expected, 0x0A0B, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u32(in + 12, &p->number, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u8(in + 16, &p->announced, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_f64(in + 17, &p->start_s, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_f64(in + 25, &p->for_s, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_f64(in + 33, p->delta_v_m_s, 3, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_f64(in + 57, p->sigma_m_s, 3, -DBL_MAX, DBL_MAX);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// vehicle (telemetry). Estimates, each followed by its standard deviation, which is 0 if it is not estimated. One for
// each frame, if any is.
#define GRADNAV_VEHICLE_APID 0x20C
#define GRADNAV_VEHICLE_MAX_BYTES 62

typedef struct {
    gradnav_header header;
    // The onboard time less GPS time
    double clock_offset_s[2];
    // How fast that grows
    double clock_rate_ppm[2];
    // Of the Sun's radiation pressure
    double radiation_coefficient[2];
} gradnav_vehicle;

static inline size_t gradnav_encode_vehicle(const gradnav_vehicle *p, uint8_t *out, size_t capacity) {
    const size_t length = 62;
    if (!gradnav_begin(out, capacity, length, 0x0A0C, &p->header)) {
        return 0;
    }
    gradnav_put_f64(out + 12, p->clock_offset_s, 2);
    gradnav_put_f64(out + 28, p->clock_rate_ppm, 2);
    gradnav_put_f64(out + 44, p->radiation_coefficient, 2);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_vehicle(gradnav_vehicle *p, const uint8_t *in, size_t length) {
    const size_t expected = 62;
    const gradnav_result result = gradnav_open(in, length, expected, 0x0A0C, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_f64(in + 12, p->clock_offset_s, 2, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_f64(in + 28, p->clock_rate_ppm, 2, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_f64(in + 44, p->radiation_coefficient, 2, -DBL_MAX, DBL_MAX);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// timeline (telemetry). Sent for a frame that was late, or for every frame while tracing. The stages are validate,
// navigate and hand off.
#define GRADNAV_TIMELINE_APID 0x20D
#define GRADNAV_TIMELINE_MAX_BYTES 66

typedef struct {
    gradnav_header header;
    // The frame's number
    uint32_t frame;
    // Its scheduled release, on the computer's monotonic clock
    double release_us;
    // From then until the executive released it
    float woke_us;
    // From then until each stage began on it
    float began_us[3];
    // And until each had finished
    float ended_us[3];
    // The processor time that each had in between
    float cpu_us[3];
} gradnav_timeline;

static inline size_t gradnav_encode_timeline(const gradnav_timeline *p, uint8_t *out, size_t capacity) {
    const size_t length = 66;
    if (!gradnav_begin(out, capacity, length, 0x0A0D, &p->header)) {
        return 0;
    }
    gradnav_put_u32(out + 12, &p->frame, 1);
    gradnav_put_f64(out + 16, &p->release_us, 1);
    gradnav_put_f32(out + 24, &p->woke_us, 1);
    gradnav_put_f32(out + 28, p->began_us, 3);
    gradnav_put_f32(out + 40, p->ended_us, 3);
    gradnav_put_f32(out + 52, p->cpu_us, 3);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_timeline(gradnav_timeline *p, const uint8_t *in, size_t length) {
    const size_t expected = 66;
    const gradnav_result result = gradnav_open(in, length, expected, 0x0A0D, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u32(in + 12, &p->frame, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_f64(in + 16, &p->release_us, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_f32(in + 24, &p->woke_us, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_f32(in + 28, p->began_us, 3, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_f32(in + 40, p->ended_us, 3, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_f32(in + 52, p->cpu_us, 3, -DBL_MAX, DBL_MAX);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// control (command). Accept, inhibit or force a type of measurement.
#define GRADNAV_CONTROL_APID 0x301
#define GRADNAV_CONTROL_MAX_BYTES 40

enum gradnav_control_type {
    GRADNAV_CONTROL_TYPE_GRADIENTS = 0,
    GRADNAV_CONTROL_TYPE_REFRACTION = 1,
    GRADNAV_CONTROL_TYPE_USER = 2,
    GRADNAV_CONTROL_TYPE_GNSS = 3
};

enum gradnav_control_control {
    GRADNAV_CONTROL_CONTROL_ACCEPT = 0,
    GRADNAV_CONTROL_CONTROL_INHIBIT = 1,
    GRADNAV_CONTROL_CONTROL_FORCE = 2
};

typedef struct {
    gradnav_header header;
    // Above the last one that was accepted; may be 0 in a command from loopback
    uint64_t counter;
    // The authentication code; may be zeros in a command from loopback
    uint8_t mac[16];
    // Which measurement; see enum gradnav_control_type
    uint8_t type;
    // What to do with it from now on; see enum gradnav_control_control
    uint8_t control;
} gradnav_control;

static inline size_t gradnav_encode_control(const gradnav_control *p, uint8_t *out, size_t capacity) {
    const size_t length = 40;
    if (!gradnav_begin(out, capacity, length, 0x1B01, &p->header)) {
        return 0;
    }
    gradnav_put_u64(out + 12, &p->counter, 1);
    gradnav_put_u8(out + 20, p->mac, 16);
    gradnav_put_u8(out + 36, &p->type, 1);
    gradnav_put_u8(out + 37, &p->control, 1);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_control(gradnav_control *p, const uint8_t *in, size_t length) {
    const size_t expected = 40;
    const gradnav_result result = gradnav_open(in, length, expected, 0x1B01, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u64(in + 12, &p->counter, 1, 0.0, 9007199254740991.0);
    ok &= gradnav_get_u8(in + 20, p->mac, 16, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u8(in + 36, &p->type, 1, 0.0, 3.0);
    ok &= gradnav_get_u8(in + 37, &p->control, 1, 0.0, 2.0);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// reset_covariance (command). Keep the state, and make its covariance diagonal.
#define GRADNAV_RESET_COVARIANCE_APID 0x302
#define GRADNAV_RESET_COVARIANCE_MAX_BYTES 54

typedef struct {
    gradnav_header header;
    // Above the last one that was accepted; may be 0 in a command from loopback
    uint64_t counter;
    // The authentication code; may be zeros in a command from loopback
    uint8_t mac[16];
    // On each axis
    double position_sigma_m;
    // On each axis
    double velocity_sigma_m_s;
} gradnav_reset_covariance;

static inline size_t gradnav_encode_reset_covariance(const gradnav_reset_covariance *p, uint8_t *out, size_t capacity) {
    const size_t length = 54;
    if (!gradnav_begin(out, capacity, length, 0x1B02, &p->header)) {
        return 0;
    }
    gradnav_put_u64(out + 12, &p->counter, 1);
    gradnav_put_u8(out + 20, p->mac, 16);
    gradnav_put_f64(out + 36, &p->position_sigma_m, 1);
    gradnav_put_f64(out + 44, &p->velocity_sigma_m_s, 1);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_reset_covariance(gradnav_reset_covariance *p, const uint8_t *in, size_t length) {
    const size_t expected = 54;
    const gradnav_result result = gradnav_open(in, length, expected, 0x1B02, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u64(in + 12, &p->counter, 1, 0.0, 9007199254740991.0);
    ok &= gradnav_get_u8(in + 20, p->mac, 16, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_f64(in + 36, &p->position_sigma_m, 1, 0.001, 1000000.0);
    ok &= gradnav_get_f64(in + 44, &p->velocity_sigma_m_s, 1, 0.000001, 1000.0);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// upload_state (command). Start again from the state at the time tag, which must be within a day of the present.
#define GRADNAV_UPLOAD_STATE_APID 0x303
#define GRADNAV_UPLOAD_STATE_MAX_BYTES 102

typedef struct {
    gradnav_header header;
    // Above the last one that was accepted; may be 0 in a command from loopback
    uint64_t counter;
    // The authentication code; may be zeros in a command from loopback
    uint8_t mac[16];
    // x, y, z in inertial axes
    double position_m[3];
    // x, y, z in inertial axes
    double velocity_m_s[3];
    // On each axis
    double position_sigma_m;
    // On each axis
    double velocity_sigma_m_s;
} gradnav_upload_state;

static inline size_t gradnav_encode_upload_state(const gradnav_upload_state *p, uint8_t *out, size_t capacity) {
    const size_t length = 102;
    if (!gradnav_begin(out, capacity, length, 0x1B03, &p->header)) {
        return 0;
    }
    gradnav_put_u64(out + 12, &p->counter, 1);
    gradnav_put_u8(out + 20, p->mac, 16);
    gradnav_put_f64(out + 36, p->position_m, 3);
    gradnav_put_f64(out + 60, p->velocity_m_s, 3);
    gradnav_put_f64(out + 84, &p->position_sigma_m, 1);
    gradnav_put_f64(out + 92, &p->velocity_sigma_m_s, 1);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_upload_state(gradnav_upload_state *p, const uint8_t *in, size_t length) {
    const size_t expected = 102;
    const gradnav_result result = gradnav_open(in, length, expected, 0x1B03, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u64(in + 12, &p->counter, 1, 0.0, 9007199254740991.0);
    ok &= gradnav_get_u8(in + 20, p->mac, 16, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_f64(in + 36, p->position_m, 3, -1000000000.0, 1000000000.0);
    ok &= gradnav_get_f64(in + 60, p->velocity_m_s, 3, -20000.0, 20000.0);
    ok &= gradnav_get_f64(in + 84, &p->position_sigma_m, 1, 0.001, 1000000.0);
    ok &= gradnav_get_f64(in + 92, &p->velocity_sigma_m_s, 1, 0.000001, 1000.0);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// save_checkpoint (command). Save a checkpoint now. An event says when it is on disk.
#define GRADNAV_SAVE_CHECKPOINT_APID 0x304
#define GRADNAV_SAVE_CHECKPOINT_MAX_BYTES 38

typedef struct {
    gradnav_header header;
    // Above the last one that was accepted; may be 0 in a command from loopback
    uint64_t counter;
    // The authentication code; may be zeros in a command from loopback
    uint8_t mac[16];
} gradnav_save_checkpoint;

static inline size_t gradnav_encode_save_checkpoint(const gradnav_save_checkpoint *p, uint8_t *out, size_t capacity) {
    const size_t length = 38;
    if (!gradnav_begin(out, capacity, length, 0x1B04, &p->header)) {
        return 0;
    }
    gradnav_put_u64(out + 12, &p->counter, 1);
    gradnav_put_u8(out + 20, p->mac, 16);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_save_checkpoint(gradnav_save_checkpoint *p, const uint8_t *in, size_t length) {
    const size_t expected = 38;
    const gradnav_result result = gradnav_open(in, length, expected, 0x1B04, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u64(in + 12, &p->counter, 1, 0.0, 9007199254740991.0);
    ok &= gradnav_get_u8(in + 20, p->mac, 16, -DBL_MAX, DBL_MAX);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// test (command). Make the flight computer fail. Refused unless the flight was started to allow it.
#define GRADNAV_TEST_APID 0x305
#define GRADNAV_TEST_MAX_BYTES 48

enum gradnav_test_action {
    GRADNAV_TEST_ACTION_THROW = 0,
    GRADNAV_TEST_ACTION_BLOCK = 1,
    GRADNAV_TEST_ACTION_STALL = 2,
    GRADNAV_TEST_ACTION_RESET = 3,
    GRADNAV_TEST_ACTION_FLIP = 4
};

enum gradnav_test_subject {
    GRADNAV_TEST_SUBJECT_NONE = 0,
    GRADNAV_TEST_SUBJECT_GRADIOMETER = 1,
    GRADNAV_TEST_SUBJECT_STAR_TRACKER = 2,
    GRADNAV_TEST_SUBJECT_REFRACTION = 3,
    GRADNAV_TEST_SUBJECT_VALIDATE = 4,
    GRADNAV_TEST_SUBJECT_NAVIGATE = 5,
    GRADNAV_TEST_SUBJECT_HAND_OFF = 6,
    GRADNAV_TEST_SUBJECT_TELEMETRY = 7,
    GRADNAV_TEST_SUBJECT_RECORDER = 8,
    GRADNAV_TEST_SUBJECT_USER = 9,
    GRADNAV_TEST_SUBJECT_GNSS = 10
};

typedef struct {
    gradnav_header header;
    // Above the last one that was accepted; may be 0 in a command from loopback
    uint64_t counter;
    // The authentication code; may be zeros in a command from loopback
    uint8_t mac[16];
    // How it fails; see enum gradnav_test_action
    uint8_t action;
    // The stage or queue that fails; see enum gradnav_test_subject
    uint8_t subject;
    // Seconds, or for flip the bit: 64 to a word, state then covariance
    double value;
} gradnav_test;

static inline size_t gradnav_encode_test(const gradnav_test *p, uint8_t *out, size_t capacity) {
    const size_t length = 48;
    if (!gradnav_begin(out, capacity, length, 0x1B05, &p->header)) {
        return 0;
    }
    gradnav_put_u64(out + 12, &p->counter, 1);
    gradnav_put_u8(out + 20, p->mac, 16);
    gradnav_put_u8(out + 36, &p->action, 1);
    gradnav_put_u8(out + 37, &p->subject, 1);
    gradnav_put_f64(out + 38, &p->value, 1);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_test(gradnav_test *p, const uint8_t *in, size_t length) {
    const size_t expected = 48;
    const gradnav_result result = gradnav_open(in, length, expected, 0x1B05, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u64(in + 12, &p->counter, 1, 0.0, 9007199254740991.0);
    ok &= gradnav_get_u8(in + 20, p->mac, 16, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u8(in + 36, &p->action, 1, 0.0, 4.0);
    ok &= gradnav_get_u8(in + 37, &p->subject, 1, 0.0, 10.0);
    ok &= gradnav_get_f64(in + 38, &p->value, 1, 0.0, 100000000.0);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// subscribe (command). Send telemetry to this command's sender from now on. The last four who asked get it.
#define GRADNAV_SUBSCRIBE_APID 0x306
#define GRADNAV_SUBSCRIBE_MAX_BYTES 38

typedef struct {
    gradnav_header header;
    // Above the last one that was accepted; may be 0 in a command from loopback
    uint64_t counter;
    // The authentication code; may be zeros in a command from loopback
    uint8_t mac[16];
} gradnav_subscribe;

static inline size_t gradnav_encode_subscribe(const gradnav_subscribe *p, uint8_t *out, size_t capacity) {
    const size_t length = 38;
    if (!gradnav_begin(out, capacity, length, 0x1B06, &p->header)) {
        return 0;
    }
    gradnav_put_u64(out + 12, &p->counter, 1);
    gradnav_put_u8(out + 20, p->mac, 16);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_subscribe(gradnav_subscribe *p, const uint8_t *in, size_t length) {
    const size_t expected = 38;
    const gradnav_result result = gradnav_open(in, length, expected, 0x1B06, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u64(in + 12, &p->counter, 1, 0.0, 9007199254740991.0);
    ok &= gradnav_get_u8(in + 20, p->mac, 16, -DBL_MAX, DBL_MAX);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// forecast_piece (command). A piece of a new forecast. It changes nothing until the whole is committed. A flight on the
// refraction law answers not_permitted.
#define GRADNAV_FORECAST_PIECE_APID 0x307
#define GRADNAV_FORECAST_PIECE_MAX_BYTES 1002

typedef struct {
    gradnav_header header;
    // Above the last one that was accepted; may be 0 in a command from loopback
    uint64_t counter;
    // The authentication code; may be zeros in a command from loopback
    uint8_t mac[16];
    // Of its first byte, in the forecast
    uint32_t offset;
    // The forecast's bytes; past its end, anything
    uint8_t data[960];
} gradnav_forecast_piece;

static inline size_t gradnav_encode_forecast_piece(const gradnav_forecast_piece *p, uint8_t *out, size_t capacity) {
    const size_t length = 1002;
    if (!gradnav_begin(out, capacity, length, 0x1B07, &p->header)) {
        return 0;
    }
    gradnav_put_u64(out + 12, &p->counter, 1);
    gradnav_put_u8(out + 20, p->mac, 16);
    gradnav_put_u32(out + 36, &p->offset, 1);
    gradnav_put_u8(out + 40, p->data, 960);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_forecast_piece(gradnav_forecast_piece *p, const uint8_t *in, size_t length) {
    const size_t expected = 1002;
    const gradnav_result result = gradnav_open(in, length, expected, 0x1B07, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u64(in + 12, &p->counter, 1, 0.0, 9007199254740991.0);
    ok &= gradnav_get_u8(in + 20, p->mac, 16, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u32(in + 36, &p->offset, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u8(in + 40, p->data, 960, -DBL_MAX, DBL_MAX);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// forecast_commit (command). Use the forecast whose pieces have been sent. The answer is bad_crc if one is missing,
// out_of_range if they are no forecast, and late or early if it is five days or more from the flight's time.
#define GRADNAV_FORECAST_COMMIT_APID 0x308
#define GRADNAV_FORECAST_COMMIT_MAX_BYTES 46

typedef struct {
    gradnav_header header;
    // Above the last one that was accepted; may be 0 in a command from loopback
    uint64_t counter;
    // The authentication code; may be zeros in a command from loopback
    uint8_t mac[16];
    // The forecast's bytes
    uint32_t length;
    // Their CRC-32, as zip has it
    uint32_t checksum;
} gradnav_forecast_commit;

static inline size_t gradnav_encode_forecast_commit(const gradnav_forecast_commit *p, uint8_t *out, size_t capacity) {
    const size_t length = 46;
    if (!gradnav_begin(out, capacity, length, 0x1B08, &p->header)) {
        return 0;
    }
    gradnav_put_u64(out + 12, &p->counter, 1);
    gradnav_put_u8(out + 20, p->mac, 16);
    gradnav_put_u32(out + 36, &p->length, 1);
    gradnav_put_u32(out + 40, &p->checksum, 1);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_forecast_commit(gradnav_forecast_commit *p, const uint8_t *in, size_t length) {
    const size_t expected = 46;
    const gradnav_result result = gradnav_open(in, length, expected, 0x1B08, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u64(in + 12, &p->counter, 1, 0.0, 9007199254740991.0);
    ok &= gradnav_get_u8(in + 20, p->mac, 16, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u32(in + 36, &p->length, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u32(in + 40, &p->checksum, 1, -DBL_MAX, DBL_MAX);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// burn (command). Announce a burn that begins at the time tag. The answer is late if that has passed, duplicate if it
// overlaps another, and not_permitted if 64 are waiting. It may be sent again.
#define GRADNAV_BURN_APID 0x309
#define GRADNAV_BURN_MAX_BYTES 86

typedef struct {
    gradnav_header header;
    // Above the last one that was accepted; may be 0 in a command from loopback
    uint64_t counter;
    // The authentication code; may be zeros in a command from loopback
    uint8_t mac[16];
    // 0 for an impulse
    double for_s;
    // Radial, along-track, cross-track, spread evenly over that time
    double delta_v_m_s[3];
    // One sigma, as a fraction
    double size_error;
    // One sigma, about each axis across the thrust
    double direction_error_deg;
} gradnav_burn;

static inline size_t gradnav_encode_burn(const gradnav_burn *p, uint8_t *out, size_t capacity) {
    const size_t length = 86;
    if (!gradnav_begin(out, capacity, length, 0x1B09, &p->header)) {
        return 0;
    }
    gradnav_put_u64(out + 12, &p->counter, 1);
    gradnav_put_u8(out + 20, p->mac, 16);
    gradnav_put_f64(out + 36, &p->for_s, 1);
    gradnav_put_f64(out + 44, p->delta_v_m_s, 3);
    gradnav_put_f64(out + 68, &p->size_error, 1);
    gradnav_put_f64(out + 76, &p->direction_error_deg, 1);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_burn(gradnav_burn *p, const uint8_t *in, size_t length) {
    const size_t expected = 86;
    const gradnav_result result = gradnav_open(in, length, expected, 0x1B09, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u64(in + 12, &p->counter, 1, 0.0, 9007199254740991.0);
    ok &= gradnav_get_u8(in + 20, p->mac, 16, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_f64(in + 36, &p->for_s, 1, 0.0, 100000000.0);
    ok &= gradnav_get_f64(in + 44, p->delta_v_m_s, 3, -10000.0, 10000.0);
    ok &= gradnav_get_f64(in + 68, &p->size_error, 1, 0.0, 1.0);
    ok &= gradnav_get_f64(in + 76, &p->direction_error_deg, 1, 0.0, 30.0);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// cancel_burn (command). Cancel the burn that begins at the time tag, or end it now if it is under way. The answer is
// late if it is over, and out_of_range if there is none.
#define GRADNAV_CANCEL_BURN_APID 0x30A
#define GRADNAV_CANCEL_BURN_MAX_BYTES 39

typedef struct {
    gradnav_header header;
    // Above the last one that was accepted; may be 0 in a command from loopback
    uint64_t counter;
    // The authentication code; may be zeros in a command from loopback
    uint8_t mac[16];
    // 1 to cancel every burn, whatever the time tag
    uint8_t all;
} gradnav_cancel_burn;

static inline size_t gradnav_encode_cancel_burn(const gradnav_cancel_burn *p, uint8_t *out, size_t capacity) {
    const size_t length = 39;
    if (!gradnav_begin(out, capacity, length, 0x1B0A, &p->header)) {
        return 0;
    }
    gradnav_put_u64(out + 12, &p->counter, 1);
    gradnav_put_u8(out + 20, p->mac, 16);
    gradnav_put_u8(out + 36, &p->all, 1);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_cancel_burn(gradnav_cancel_burn *p, const uint8_t *in, size_t length) {
    const size_t expected = 39;
    const gradnav_result result = gradnav_open(in, length, expected, 0x1B0A, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u64(in + 12, &p->counter, 1, 0.0, 9007199254740991.0);
    ok &= gradnav_get_u8(in + 20, p->mac, 16, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u8(in + 36, &p->all, 1, -DBL_MAX, DBL_MAX);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// correlate_time (command). The clock's error at the time tag, which must be within a day of the present. A flight
// whose data sheet has a perfect clock answers not_permitted.
#define GRADNAV_CORRELATE_TIME_APID 0x30B
#define GRADNAV_CORRELATE_TIME_MAX_BYTES 54

typedef struct {
    gradnav_header header;
    // Above the last one that was accepted; may be 0 in a command from loopback
    uint64_t counter;
    // The authentication code; may be zeros in a command from loopback
    uint8_t mac[16];
    // The onboard time less GPS time
    double offset_s;
    // Its standard deviation
    double sigma_s;
} gradnav_correlate_time;

static inline size_t gradnav_encode_correlate_time(const gradnav_correlate_time *p, uint8_t *out, size_t capacity) {
    const size_t length = 54;
    if (!gradnav_begin(out, capacity, length, 0x1B0B, &p->header)) {
        return 0;
    }
    gradnav_put_u64(out + 12, &p->counter, 1);
    gradnav_put_u8(out + 20, p->mac, 16);
    gradnav_put_f64(out + 36, &p->offset_s, 1);
    gradnav_put_f64(out + 44, &p->sigma_s, 1);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_correlate_time(gradnav_correlate_time *p, const uint8_t *in, size_t length) {
    const size_t expected = 54;
    const gradnav_result result = gradnav_open(in, length, expected, 0x1B0B, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u64(in + 12, &p->counter, 1, 0.0, 9007199254740991.0);
    ok &= gradnav_get_u8(in + 20, p->mac, 16, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_f64(in + 36, &p->offset_s, 1, -30.0, 30.0);
    ok &= gradnav_get_f64(in + 44, &p->sigma_s, 1, 1.0e-9, 60.0);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// clock (command). Pause or resume a paced flight's frames, or set its clock to the time tag. Lockstep refuses it.
#define GRADNAV_CLOCK_APID 0x30C
#define GRADNAV_CLOCK_MAX_BYTES 39

enum gradnav_clock_action {
    GRADNAV_CLOCK_ACTION_PAUSE = 0,
    GRADNAV_CLOCK_ACTION_RESUME = 1,
    GRADNAV_CLOCK_ACTION_SET = 2
};

typedef struct {
    gradnav_header header;
    // Above the last one that was accepted; may be 0 in a command from loopback
    uint64_t counter;
    // The authentication code; may be zeros in a command from loopback
    uint8_t mac[16];
    // What to do; see enum gradnav_clock_action
    uint8_t action;
} gradnav_clock;

static inline size_t gradnav_encode_clock(const gradnav_clock *p, uint8_t *out, size_t capacity) {
    const size_t length = 39;
    if (!gradnav_begin(out, capacity, length, 0x1B0C, &p->header)) {
        return 0;
    }
    gradnav_put_u64(out + 12, &p->counter, 1);
    gradnav_put_u8(out + 20, p->mac, 16);
    gradnav_put_u8(out + 36, &p->action, 1);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_clock(gradnav_clock *p, const uint8_t *in, size_t length) {
    const size_t expected = 39;
    const gradnav_result result = gradnav_open(in, length, expected, 0x1B0C, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u64(in + 12, &p->counter, 1, 0.0, 9007199254740991.0);
    ok &= gradnav_get_u8(in + 20, p->mac, 16, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u8(in + 36, &p->action, 1, 0.0, 2.0);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// sync (link). From the sensors. The answer is a status packet. The time tag is ignored.
#define GRADNAV_SYNC_APID 0x401
#define GRADNAV_SYNC_MAX_BYTES 23

enum gradnav_sync_request {
    GRADNAV_SYNC_REQUEST_POLL = 0,
    GRADNAV_SYNC_REQUEST_STEP = 1,
    GRADNAV_SYNC_REQUEST_END = 2
};

typedef struct {
    gradnav_header header;
    // What is asked; see enum gradnav_sync_request
    uint8_t request;
    // The frame to step
    uint32_t frame;
    // Datagrams sent from this socket since its last sync packet
    uint32_t sent;
} gradnav_sync;

static inline size_t gradnav_encode_sync(const gradnav_sync *p, uint8_t *out, size_t capacity) {
    const size_t length = 23;
    if (!gradnav_begin(out, capacity, length, 0x0C01, &p->header)) {
        return 0;
    }
    gradnav_put_u8(out + 12, &p->request, 1);
    gradnav_put_u32(out + 13, &p->frame, 1);
    gradnav_put_u32(out + 17, &p->sent, 1);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_sync(gradnav_sync *p, const uint8_t *in, size_t length) {
    const size_t expected = 23;
    const gradnav_result result = gradnav_open(in, length, expected, 0x0C01, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u8(in + 12, &p->request, 1, 0.0, 2.0);
    ok &= gradnav_get_u32(in + 13, &p->frame, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u32(in + 17, &p->sent, 1, -DBL_MAX, DBL_MAX);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// status (link). The answer to a sync packet. The time tag is the flight's present time.
#define GRADNAV_STATUS_APID 0x402
#define GRADNAV_STATUS_MAX_BYTES 46

typedef struct {
    gradnav_header header;
    // The sequence count of the sync packet
    uint16_t sync_count;
    // 1 if as many datagrams arrived as it said were sent
    uint8_t complete;
    // 1 if a paced flight's clock runs, 2 if a command has paused it
    uint8_t running;
    // The first frame not yet flown
    uint32_t next_frame;
    // The GPS time of frame 0
    double start_s;
    // The frame period
    double period_s;
    // Flight seconds to a wall second; 0 in lockstep
    double pace;
} gradnav_status;

static inline size_t gradnav_encode_status(const gradnav_status *p, uint8_t *out, size_t capacity) {
    const size_t length = 46;
    if (!gradnav_begin(out, capacity, length, 0x0C02, &p->header)) {
        return 0;
    }
    gradnav_put_u16(out + 12, &p->sync_count, 1);
    gradnav_put_u8(out + 14, &p->complete, 1);
    gradnav_put_u8(out + 15, &p->running, 1);
    gradnav_put_u32(out + 16, &p->next_frame, 1);
    gradnav_put_f64(out + 20, &p->start_s, 1);
    gradnav_put_f64(out + 28, &p->period_s, 1);
    gradnav_put_f64(out + 36, &p->pace, 1);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_status(gradnav_status *p, const uint8_t *in, size_t length) {
    const size_t expected = 46;
    const gradnav_result result = gradnav_open(in, length, expected, 0x0C02, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u16(in + 12, &p->sync_count, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u8(in + 14, &p->complete, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u8(in + 15, &p->running, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u32(in + 16, &p->next_frame, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_f64(in + 20, &p->start_s, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_f64(in + 28, &p->period_s, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_f64(in + 36, &p->pace, 1, -DBL_MAX, DBL_MAX);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// signed_sync (link). A sync packet, signed like a command. The answer is a status packet, or a challenge if the nonce
// or the counter is out of date.
#define GRADNAV_SIGNED_SYNC_APID 0x403
#define GRADNAV_SIGNED_SYNC_MAX_BYTES 55

enum gradnav_signed_sync_request {
    GRADNAV_SIGNED_SYNC_REQUEST_POLL = 0,
    GRADNAV_SIGNED_SYNC_REQUEST_STEP = 1,
    GRADNAV_SIGNED_SYNC_REQUEST_END = 2
};

typedef struct {
    gradnav_header header;
    // Above the last one that was accepted; may be 0 in a command from loopback
    uint64_t counter;
    // The authentication code; may be zeros in a command from loopback
    uint8_t mac[16];
    // That of the last challenge, or 0
    uint64_t nonce;
    // What is asked; see enum gradnav_signed_sync_request
    uint8_t request;
    // The frame to step
    uint32_t frame;
    // Packets sent from this socket since its last sync packet
    uint32_t sent;
} gradnav_signed_sync;

static inline size_t gradnav_encode_signed_sync(const gradnav_signed_sync *p, uint8_t *out, size_t capacity) {
    const size_t length = 55;
    if (!gradnav_begin(out, capacity, length, 0x0C03, &p->header)) {
        return 0;
    }
    gradnav_put_u64(out + 12, &p->counter, 1);
    gradnav_put_u8(out + 20, p->mac, 16);
    gradnav_put_u64(out + 36, &p->nonce, 1);
    gradnav_put_u8(out + 44, &p->request, 1);
    gradnav_put_u32(out + 45, &p->frame, 1);
    gradnav_put_u32(out + 49, &p->sent, 1);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_signed_sync(gradnav_signed_sync *p, const uint8_t *in, size_t length) {
    const size_t expected = 55;
    const gradnav_result result = gradnav_open(in, length, expected, 0x0C03, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u64(in + 12, &p->counter, 1, 0.0, 9007199254740991.0);
    ok &= gradnav_get_u8(in + 20, p->mac, 16, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u64(in + 36, &p->nonce, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u8(in + 44, &p->request, 1, 0.0, 2.0);
    ok &= gradnav_get_u32(in + 45, &p->frame, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u32(in + 49, &p->sent, 1, -DBL_MAX, DBL_MAX);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// challenge (link). The answer to a signed sync packet that is out of date. Sign again with these.
#define GRADNAV_CHALLENGE_APID 0x404
#define GRADNAV_CHALLENGE_MAX_BYTES 30

typedef struct {
    gradnav_header header;
    // Drawn each time that the flight software starts; below 2^53
    uint64_t nonce;
    // That of the last signed sync packet. The next must be higher
    uint64_t counter;
} gradnav_challenge;

static inline size_t gradnav_encode_challenge(const gradnav_challenge *p, uint8_t *out, size_t capacity) {
    const size_t length = 30;
    if (!gradnav_begin(out, capacity, length, 0x0C04, &p->header)) {
        return 0;
    }
    gradnav_put_u64(out + 12, &p->nonce, 1);
    gradnav_put_u64(out + 20, &p->counter, 1);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_challenge(gradnav_challenge *p, const uint8_t *in, size_t length) {
    const size_t expected = 30;
    const gradnav_result result = gradnav_open(in, length, expected, 0x0C04, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u64(in + 12, &p->nonce, 1, -DBL_MAX, DBL_MAX);
    ok &= gradnav_get_u64(in + 20, &p->counter, 1, -DBL_MAX, DBL_MAX);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

// clock_decision (link). Only in recordings: what a paced flight did to its clock. The time tag is the clock's time
// after that.
#define GRADNAV_CLOCK_DECISION_APID 0x405
#define GRADNAV_CLOCK_DECISION_MAX_BYTES 23

enum gradnav_clock_decision_decision {
    GRADNAV_CLOCK_DECISION_DECISION_SET = 0,
    GRADNAV_CLOCK_DECISION_DECISION_PUT_BACK = 1,
    GRADNAV_CLOCK_DECISION_DECISION_STOPPED = 2,
    GRADNAV_CLOCK_DECISION_DECISION_STEERED = 3
};

typedef struct {
    gradnav_header header;
    // What was done; see enum gradnav_clock_decision_decision
    uint8_t decision;
    // The sensors' time, or the commanded one, less the clock's before
    double offset_s;
} gradnav_clock_decision;

static inline size_t gradnav_encode_clock_decision(const gradnav_clock_decision *p, uint8_t *out, size_t capacity) {
    const size_t length = 23;
    if (!gradnav_begin(out, capacity, length, 0x0C05, &p->header)) {
        return 0;
    }
    gradnav_put_u8(out + 12, &p->decision, 1);
    gradnav_put_f64(out + 13, &p->offset_s, 1);
    return gradnav_seal(out, length);
}

static inline gradnav_result gradnav_decode_clock_decision(gradnav_clock_decision *p, const uint8_t *in, size_t length) {
    const size_t expected = 23;
    const gradnav_result result = gradnav_open(in, length, expected, 0x0C05, &p->header);
    int ok = 1;
    if (result != GRADNAV_OK) {
        return result;
    }
    ok &= gradnav_get_u8(in + 12, &p->decision, 1, 0.0, 3.0);
    ok &= gradnav_get_f64(in + 13, &p->offset_s, 1, -DBL_MAX, DBL_MAX);
    return ok ? GRADNAV_OK : GRADNAV_BAD_VALUE;
}

#endif

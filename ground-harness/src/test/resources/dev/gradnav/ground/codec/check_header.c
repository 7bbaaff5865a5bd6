// CHeaderTest compiles this as C and as C++, beside the header and samples.inc, which holds the Java codec's packets.
#include "gradnav_packets.h"

#include <assert.h>
#include <math.h>
#include <stdio.h>

#define MAX_SAMPLES 1000

static uint8_t samples[MAX_SAMPLES][GRADNAV_MAX_BYTES];
static size_t lengths[MAX_SAMPLES];
static size_t count;
static uint8_t out[GRADNAV_MAX_BYTES];

static const uint8_t *add_sample(const char *hex) {
    assert(count < MAX_SAMPLES);
    lengths[count] = strlen(hex) / 2;
    for (size_t i = 0; i < lengths[count]; i++) {
        unsigned byte;
        assert(sscanf(hex + 2 * i, "%2x", &byte) == 1);
        samples[count][i] = (uint8_t)byte;
    }
    return samples[count++];
}

#define BEGIN(NAME, HEX)                                                      \
    {                                                                         \
        static gradnav_##NAME decoded, stated;                                \
        const uint8_t *java = add_sample(HEX);                                \
        const size_t length = lengths[count - 1];                             \
        assert(gradnav_decode_##NAME(&decoded, java, length) == GRADNAV_OK);
#define VALUE(MEMBER, LITERAL)            \
        assert(decoded.MEMBER == LITERAL); \
        stated.MEMBER = LITERAL;
#define END(NAME)                                                                        \
        assert(gradnav_encode_##NAME(&stated, out, length - 1) == 0);                    \
        assert(gradnav_encode_##NAME(&stated, out, length) == length);                   \
        assert(memcmp(out, java, length) == 0);                                          \
        assert(gradnav_decode_##NAME(&decoded, java, length - 1) == GRADNAV_BAD_LENGTH); \
        out[length / 2] ^= 1;                                                            \
        assert(gradnav_decode_##NAME(&decoded, out, length) == GRADNAV_BAD_CRC);         \
    }

static void agrees_with_java(void) {
#include "samples.inc"
}

static void refuses_what_is_unsound(void) {
    static gradnav_refraction stars, decoded;
    gradnav_sync sync;
    size_t length;
    stars.stars = 1;
    length = gradnav_encode_refraction(&stars, out, sizeof out);
    assert(gradnav_apid(out, length) == GRADNAV_REFRACTION_APID && gradnav_apid(out, 1) == -1);
    assert(gradnav_decode_sync(&sync, out, length) == GRADNAV_BAD_HEADER);
    assert(gradnav_decode_refraction(&decoded, out, 0) == GRADNAV_BAD_LENGTH);
    out[13] = 255;
    assert(gradnav_decode_refraction(&decoded, out, gradnav_seal(out, length)) == GRADNAV_BAD_LENGTH);
    stars.entries[0].angle_rad = 0.2;
    length = gradnav_encode_refraction(&stars, out, sizeof out);
    assert(gradnav_decode_refraction(&decoded, out, length) == GRADNAV_BAD_VALUE);
    stars.entries[0].angle_rad = NAN;
    length = gradnav_encode_refraction(&stars, out, sizeof out);
    assert(gradnav_decode_refraction(&decoded, out, length) == GRADNAV_BAD_VALUE);
    stars.header.time_s = -1;
    assert(gradnav_encode_refraction(&stars, out, sizeof out) == 0);
    stars.header.time_s = 0;
    stars.stars = GRADNAV_REFRACTION_MAX_ENTRIES + 1;
    assert(gradnav_encode_refraction(&stars, out, (size_t)-1) == 0);
}

// Each sample follows a copy of itself that is cut short. The stream comes in pieces of the given size.
static void deframes(int serial, size_t piece) {
    static uint8_t stream[(2 * MAX_SAMPLES + 1) * (GRADNAV_MARKER_BYTES + GRADNAV_MAX_BYTES)];
    const size_t marker = serial ? GRADNAV_MARKER_BYTES : 0;
    size_t total = 0, found = 0, damage = 0;
    gradnav_deframer deframer;
    for (size_t i = 0; i < 2 * count; i++) {
        const size_t length = i % 2 ? lengths[i / 2] : lengths[i / 2] / 2;
        memcpy(stream + total, GRADNAV_MARKER, marker);
        memcpy(stream + total + marker, samples[i / 2], length);
        total += marker + length;
        damage += i % 2 ? 0 : marker + length;
    }
    memset(stream + total, 0, GRADNAV_MAX_BYTES);
    total += GRADNAV_MAX_BYTES;
    gradnav_deframer_init(&deframer, serial);
    for (size_t at = 0; at < total; at += piece) {
        const uint8_t *data = stream + at, *packet;
        size_t left = total - at < piece ? total - at : piece, length;
        while ((length = gradnav_deframe(&deframer, &data, &left, &packet)) > 0) {
            assert(length == lengths[found] && memcmp(packet, samples[found], length) == 0);
            if (++found == count) assert(deframer.skipped == damage);
        }
        assert(left == 0);
    }
    assert(found == count);
}

int main(void) {
    assert(gradnav_crc((const uint8_t *)"123456789", 9) == 0x29B1);
    assert(gradnav_time_code(1 + 1.5 / 65536) == 65538 && gradnav_frame_time_s(10, 0.1, 1) == 10 + 6554 / 65536.0);
    agrees_with_java();
    refuses_what_is_unsound();
    for (int serial = 0; serial < 2; serial++) {
        deframes(serial, 1);
        deframes(serial, 37);
        deframes(serial, 100000);
    }
    return 0;
}

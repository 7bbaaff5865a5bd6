package dev.gradnav.flight.packet;

/** CRC-16-CCITT as CCSDS uses it: polynomial 0x1021, initial value 0xFFFF, no reflection, no final XOR. */
final class Crc16 {
    private static final int POLYNOMIAL = 0x1021;
    private static final int SLICES = 4;

    /**
     * Slice k gives the CRC of an octet that k zeros follow, so four octets are taken in with four independent
     * look-ups.
     */
    private static final char[] TABLE = new char[256 * SLICES];

    static {
        for (int octet = 0; octet < 256; octet++) {
            int crc = octet << 8;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc & 0x8000) == 0 ? crc << 1 : (crc << 1) ^ POLYNOMIAL;
            }
            TABLE[octet] = (char) crc;
        }
        for (int at = 256; at < TABLE.length; at++) {
            TABLE[at] = (char) ((TABLE[at - 256] << 8) ^ TABLE[TABLE[at - 256] >> 8]);
        }
    }

    private Crc16() {}

    static int of(byte[] bytes, int length) {
        int crc = 0xFFFF;
        int i = 0;
        for (; i + SLICES <= length; i += SLICES) {
            crc = TABLE[768 + (((crc >> 8) ^ bytes[i]) & 0xFF)]
                    ^ TABLE[512 + ((crc ^ bytes[i + 1]) & 0xFF)]
                    ^ TABLE[256 + (bytes[i + 2] & 0xFF)]
                    ^ TABLE[bytes[i + 3] & 0xFF];
        }
        for (; i < length; i++) {
            crc = ((crc << 8) ^ TABLE[((crc >> 8) ^ bytes[i]) & 0xFF]) & 0xFFFF;
        }
        return crc;
    }
}

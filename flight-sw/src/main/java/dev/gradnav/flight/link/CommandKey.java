package dev.gradnav.flight.link;

import dev.gradnav.flight.packet.CommandFields;
import dev.gradnav.flight.packet.Packet;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * The secret that authenticates commands. A command's code is the first 16 bytes of HMAC-SHA256 over the packet without
 * its CRC, with the code's own field zero. One thread uses each instance.
 */
public final class CommandKey {
    /** The shortest secret. */
    public static final int MIN_BYTES = 16;

    private static final String ALGORITHM = "HmacSHA256";

    private final Mac hmac;

    public CommandKey(byte[] secret) {
        if (secret.length < MIN_BYTES) {
            throw new IllegalArgumentException("a key needs at least " + MIN_BYTES + " bytes");
        }
        try {
            hmac = Mac.getInstance(ALGORITHM);
            hmac.init(new SecretKeySpec(secret, ALGORITHM));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every JVM has " + ALGORITHM, e);
        }
    }

    /** Gives a sealed command its counter and its code, and seals it again. */
    public Packet sign(Packet command, long counter) {
        command.set(CommandFields.COUNTER, (double) counter);
        System.arraycopy(code(command), 0, command.bytes(), CommandFields.MAC.offset(), CommandFields.MAC_BYTES);
        return command.seal(command.sequenceCount());
    }

    boolean signed(Packet command) {
        int from = CommandFields.MAC.offset();
        return MessageDigest.isEqual(
                code(command), Arrays.copyOfRange(command.bytes(), from, from + CommandFields.MAC_BYTES));
    }

    private byte[] code(Packet command) {
        byte[] covered = Arrays.copyOf(command.bytes(), command.length() - Packet.CRC_BYTES);
        Arrays.fill(
                covered, CommandFields.MAC.offset(), CommandFields.MAC.offset() + CommandFields.MAC_BYTES, (byte) 0);
        return Arrays.copyOf(hmac.doFinal(covered), CommandFields.MAC_BYTES);
    }
}

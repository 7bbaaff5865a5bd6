package dev.gradnav.ground.weather;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/**
 * Holds back what this thread prints while it is open. The HDF5 and JPEG 2000 decoders have no setting for this: they
 * write their complaints to the standard streams, where they would land in a command's CSV, and then carry on. What
 * other threads print passes through.
 */
final class DecoderOutput implements AutoCloseable {
    private static final ThreadLocal<ByteArrayOutputStream> HELD = new ThreadLocal<>();

    private static int open;
    private static PrintStream out = System.out;
    private static PrintStream err = System.err;

    private final ByteArrayOutputStream held = new ByteArrayOutputStream();

    private DecoderOutput() {}

    static synchronized DecoderOutput hold() {
        if (open++ == 0) {
            out = System.out;
            err = System.err;
            System.setOut(diverted(out));
            System.setErr(diverted(err));
        }
        DecoderOutput output = new DecoderOutput();
        HELD.set(output.held);
        return output;
    }

    boolean mentions(String word) {
        return held.toString(StandardCharsets.UTF_8).contains(word);
    }

    @Override
    public void close() {
        HELD.remove();
        release();
    }

    private static synchronized void release() {
        if (--open == 0) {
            System.setOut(out);
            System.setErr(err);
        }
    }

    private static PrintStream diverted(PrintStream usual) {
        OutputStream fork = new OutputStream() {
            @Override
            public void write(int octet) {
                write(new byte[] {(byte) octet}, 0, 1);
            }

            @Override
            public void write(byte[] octets, int start, int length) {
                ByteArrayOutputStream mine = HELD.get();
                if (mine == null) {
                    usual.write(octets, start, length);
                } else {
                    mine.write(octets, start, length);
                }
            }
        };
        return new PrintStream(fork, true, StandardCharsets.UTF_8);
    }
}

package dev.gradnav.ground.link;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import dev.gradnav.flight.link.DialledLink;
import dev.gradnav.flight.link.Framing;
import dev.gradnav.ground.format.InputException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A serial port, at 8 data bits, no parity, one stop bit and no flow control. */
public record SerialLine(String device, int baud) implements LinkAddress {
    static final String SCHEME = "serial:";

    private static final Pattern FORM = Pattern.compile("(?i)serial:(.+):([1-9]\\d{1,7})");
    private static final int DATA_BITS = 8;
    private static final int BITS_PER_BYTE = DATA_BITS + 2;
    private static final int READ_TIMEOUT_MS = 100;

    static SerialLine parse(String text) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw new IllegalArgumentException("write serial:DEVICE:BAUD, such as serial:/dev/ttyUSB0:115200");
        }
        return new SerialLine(form.group(1), Integer.parseInt(form.group(2)));
    }

    /** The device must be there at first. If it goes later, it is opened again when it is back. */
    @Override
    public DialledLink listen(String option) {
        try {
            return new DialledLink(toString(), Optional.empty(), Framing.MARKED, this::open, Optional.of(open()));
        } catch (IOException e) {
            throw new InputException("cannot open " + this + ": " + e.getMessage() + "; correct that, or give " + option
                    + " another address");
        }
    }

    @Override
    public Dialled dial(Optional<InetSocketAddress> from) {
        if (from.isPresent()) {
            throw new InputException("--bind has no meaning on a serial line; leave it out");
        }
        DialledLink link = listen("--to");
        return new Dialled(link, link);
    }

    @Override
    public Optional<InetSocketAddress> socket() {
        return Optional.empty();
    }

    @Override
    public double secondsPerByte() {
        return (double) BITS_PER_BYTE / baud;
    }

    @Override
    public String toString() {
        return SCHEME + device + ":" + baud;
    }

    private ByteChannel open() throws IOException {
        Path file = Path.of(device);
        // For a path that is missing, jSerialComm would try its last part under /dev, which is another device.
        if (file.getParent() != null && !Files.exists(file)) {
            throw new IOException("there is no such device");
        }
        try {
            SerialPort port = SerialPort.getCommPort(
                    Files.exists(file) ? file.toRealPath().toString() : device);
            port.setComPortParameters(baud, DATA_BITS, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
            port.setFlowControl(SerialPort.FLOW_CONTROL_DISABLED);
            port.setComPortTimeouts(
                    SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, READ_TIMEOUT_MS, 0);
            if (!port.openPort()) {
                throw new IOException(
                        "it is in use, not permitted to you, no serial port, or lacks that baud rate (system error "
                                + port.getLastErrorCode() + ")");
            }
            return new Port(port);
        } catch (SerialPortInvalidPortException e) {
            throw new IOException("there is no such device", e);
        }
    }

    private record Port(SerialPort port) implements ByteChannel {
        @Override
        public int read(ByteBuffer into) throws IOException {
            return advance(into, port.readBytes(into.array(), into.remaining(), into.arrayOffset() + into.position()));
        }

        @Override
        public int write(ByteBuffer from) throws IOException {
            return advance(from, port.writeBytes(from.array(), from.remaining(), from.arrayOffset() + from.position()));
        }

        @Override
        public boolean isOpen() {
            return port.isOpen();
        }

        @Override
        public void close() {
            port.closePort();
        }

        private static int advance(ByteBuffer buffer, int bytes) throws IOException {
            if (bytes < 0) {
                throw new IOException("the port has gone");
            }
            buffer.position(buffer.position() + bytes);
            return bytes;
        }
    }
}

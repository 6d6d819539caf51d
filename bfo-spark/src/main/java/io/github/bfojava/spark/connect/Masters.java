package io.github.bfojava.spark.connect;

import io.github.bfojava.api.BadInputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks a standalone master's address first, since Spark would try a dead one for a minute. */
final class Masters {
    static final String STANDALONE = "spark://";

    private static final Pattern HOST_AND_PORT = Pattern.compile("([^/\\s]+):(\\d{1,5})/?");
    private static final int LARGEST_PORT = 65_535;
    private static final int PATIENCE_MILLIS = 4000;

    private Masters() {}

    /** The address of the first that answers of spark://HOST:PORT,HOST:PORT and so on. */
    static InetAddress reach(String master) {
        List<String> reasons = new ArrayList<>();
        for (String address : master.substring(STANDALONE.length()).split(",", -1)) {
            Matcher parts = HOST_AND_PORT.matcher(address);
            if (!parts.matches() || Integer.parseInt(parts.group(2)) > LARGEST_PORT) {
                throw new BadInputException("--spark " + master + ": write it as spark://HOST:PORT.");
            }
            try (Socket socket = new Socket()) {
                socket.connect(
                        new InetSocketAddress(parts.group(1), Integer.parseInt(parts.group(2))), PATIENCE_MILLIS);
                return socket.getInetAddress();
            } catch (UnknownHostException _) {
                reasons.add("there is no host " + parts.group(1));
            } catch (IOException e) {
                reasons.add(e.getMessage());
            }
        }
        throw new BadInputException(
                "Cannot reach the Spark master " + master + ": " + String.join("; ", reasons) + ".");
    }
}

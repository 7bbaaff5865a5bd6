package dev.gradnav.flight.link;

import java.util.Optional;

/**
 * Who may steer a link and command the flight.
 *
 * @param credentials without them only loopback and a serial line may command, and nothing can be signed
 * @param signedOnly whether unsigned sync packets are refused from the start, and not only after a signed one
 */
public record LinkPolicy(Optional<CommandGuard.Credentials> credentials, boolean allowTests, boolean signedOnly) {
    Optional<CommandKey> key() {
        return credentials.map(CommandGuard.Credentials::key);
    }
}

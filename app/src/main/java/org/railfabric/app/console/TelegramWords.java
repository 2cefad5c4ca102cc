package org.railfabric.app.console;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import org.railfabric.actors.frame.TelegramBytes;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Payloads;
import org.railfabric.scenario.Words;

/** What a telegram says, in a few words. It may be damaged or forged, so nothing in it is trusted. */
final class TelegramWords {
    private static final List<String> TYPES =
            List.of("unreadable", "connect", "answer", "heartbeat", "state", "command", "close");

    private TelegramWords() {}

    static String of(TelegramBytes telegram) {
        try {
            String type = TYPES.get(telegram.type());
            if (!type.equals("state") && !type.equals("command")) {
                return type;
            }
            ByteBuffer body = telegram.body();
            return of(Payloads.read(type.equals("command") ? body.position(body.position() + Short.BYTES) : body));
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
            return TYPES.get(0);
        }
    }

    private static String of(Message message) {
        if (message instanceof Message.PositionReport report) {
            return "position: balise " + report.balise() + " + " + Words.length(report.offsetM()) + ", "
                    + Words.speed(report.speedMs());
        }
        if (message instanceof Message.MovementAuthority authority) {
            return "authority " + authority.serial() + " to " + Words.length(authority.endM())
                    + (authority.orders().hold() ? ", hold" : "")
                    + (authority.orders().restrictions().isEmpty() ? "" : ", speed restriction");
        }
        return message.getClass()
                .getSimpleName()
                .replaceAll("(?<=.)(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT);
    }
}

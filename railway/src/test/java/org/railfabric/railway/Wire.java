package org.railfabric.railway;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.railfabric.railway.telegram.Message;

/** Links whose sessions are open until a test says otherwise, and which keep all that is sent. */
public final class Wire implements PermanentLinks {
    private record Sent(int peer, Message message) {}

    private final List<Sent> sent = new ArrayList<>();
    private final Set<Integer> silent = new HashSet<>();
    private int session = 1;

    /** Zero closes every session. */
    public void setSession(int number) {
        session = number;
    }

    public void silence(int peer) {
        silent.add(peer);
    }

    public <M extends Message> List<M> sentTo(int peer, Class<M> type) {
        return sent.stream()
                .filter(each -> each.peer() == peer)
                .map(Sent::message)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    public <M extends Message> M lastTo(int peer, Class<M> type) {
        List<M> messages = sentTo(peer, type);
        assertThat(messages).as("%s sent to %d", type.getSimpleName(), peer).isNotEmpty();
        return messages.get(messages.size() - 1);
    }

    /** Hands over what has been sent to a peer since the last time. */
    public List<Message> collect(int peer) {
        List<Message> messages = sentTo(peer, Message.class);
        sent.removeIf(each -> each.peer() == peer);
        return messages;
    }

    public void forget() {
        sent.clear();
    }

    @Override
    public int session(int peer) {
        return session;
    }

    @Override
    public boolean isSilent(int peer) {
        return session == 0 || silent.contains(peer);
    }

    @Override
    public void send(int peer, Message message) {
        if (session != 0) {
            sent.add(new Sent(peer, message));
        }
    }
}

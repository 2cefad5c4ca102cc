package org.railfabric.railway.etcs;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.atlas.Positions;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.etcs.language.Packet;

/** The signals and balise groups along one route. */
public final class Way {
    /** Telegrams round positions, so two that should be equal may differ by this. */
    public static final double SLACK_M = 0.25;

    /** A signal, where this route meets it. */
    public record Mast(Signal signal, double atM) {
        public double dangerM() {
            return atM + signal.overlapM();
        }
    }

    /** A group, where this route meets its first balise, with the packets that it always sends to trains on this route. */
    public record Post(Group group, double atM, List<Packet> packets) {
        public double lastM() {
            return atM + group.lengthM();
        }
    }

    /** Where an authority can end. */
    public record End(double atM, double dangerM) {
        public static final End NOWHERE = new End(Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);
    }

    private final Route route;
    private final Areas areas;
    private final double protectionM;
    private final List<Mast> masts;
    private final List<Post> posts;
    private final double[] mastsM;
    private final double[] postsM;
    private final Map<Integer, Post> postsById = new HashMap<>();
    private final Map<Integer, Mast> mastsByGroup = new HashMap<>();

    /** Both lists are in order of position. */
    public Way(Route route, Areas areas, double protectionM, List<Mast> masts, List<Post> posts) {
        this.route = route;
        this.areas = areas;
        this.protectionM = protectionM;
        this.masts = masts;
        this.posts = posts;
        this.mastsM = masts.stream().mapToDouble(Mast::atM).toArray();
        this.postsM = posts.stream().mapToDouble(Post::atM).toArray();
        posts.forEach(post -> postsById.put(post.group().id(), post));
        masts.forEach(mast -> mastsByGroup.put(mast.signal().group(), mast));
    }

    public Route route() {
        return route;
    }

    public List<Mast> masts() {
        return masts;
    }

    public List<Post> posts() {
        return posts;
    }

    public @Nullable Post post(int group) {
        return postsById.get(group);
    }

    /** The signal whose own group this is. */
    public Mast mastOf(int group) {
        return requireNonNull(mastsByGroup.get(group));
    }

    /** Those beyond one position, up to and including another. */
    public List<Mast> masts(double afterM, double toM) {
        return masts.subList(after(mastsM, afterM), after(mastsM, Math.max(afterM, toM)));
    }

    public List<Post> posts(double afterM, double toM) {
        return posts.subList(after(postsM, afterM), after(postsM, Math.max(afterM, toM)));
    }

    public @Nullable Mast mastAfter(double atM) {
        int index = after(mastsM, atM);
        return index < masts.size() ? masts.get(index) : null;
    }

    private static int after(double[] positionsM, double atM) {
        return Positions.lastUpTo(positionsM, atM) + 1;
    }

    /** The furthest signal whose overlap lies within a zone's limit. A buffer stop, or the end of ETCS, needs none. */
    public End endWithin(double limitM) {
        int index = after(mastsM, limitM) - 1;
        while (index >= 0 && masts.get(index).dangerM() > limitM + SLACK_M) {
            index--;
        }
        End signal = index < 0
                ? End.NOWHERE
                : new End(mastsM[index], masts.get(index).dangerM());
        boolean open = limitM + SLACK_M >= route.endM()
                || !areas.levelAt(route, limitM - SLACK_M).isEtcs();
        return open && limitM - protectionM > signal.atM() + 1 ? new End(limitM - protectionM, limitM) : signal;
    }

    /**
     * An authority ends only at a signal. And one that comes from a balise must last until the train has reached the
     * group of the signal after that.
     */
    double wantedM(double frontM, double reachM) {
        double wantedM = frontM + reachM;
        Mast next = mastAfter(frontM);
        if (next != null && next.signal().lit() && next.atM() < wantedM + reachM) {
            Mast second = mastAfter(next.atM());
            wantedM = (second == null ? next : second).atM() + reachM;
        }
        if (!areas.levelAt(route, wantedM).isEtcs()) {
            return wantedM;
        }
        Mast last = mastAfter(wantedM - protectionM);
        return Math.max(wantedM, last == null ? route.endM() : last.dangerM());
    }
}

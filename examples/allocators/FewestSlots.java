import java.util.List;
import org.erlux.simulation.lightpath.Allocation;
import org.erlux.simulation.lightpath.Allocator;
import org.erlux.simulation.lightpath.Fit;
import org.erlux.simulation.lightpath.Path;
import org.erlux.simulation.lightpath.Request;
import org.erlux.simulation.lightpath.Spectrum;

/** First fit on the path where the request takes the fewest slots, summed over its links. */
public class FewestSlots implements Allocator {
    @Override
    public Allocation allocate(Request request, List<Path> paths, Spectrum spectrum) {
        Allocation best = Allocation.REFUSED;
        int fewest = Integer.MAX_VALUE;
        for (Path path : paths) {
            int slots = request.width(path) * path.hops();
            Allocation found = slots < fewest ? Fit.FIRST.on(path, request, spectrum) : Allocation.REFUSED;
            if (found != Allocation.REFUSED) {
                best = found;
                fewest = slots;
            }
        }
        return best;
    }
}

package ks.states.internal.smallest;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import ks.api.Budget;
import ks.api.Diagram;
import ks.api.spi.Canonizer;
import ks.api.spi.SmallestSearch;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One search for the smallest sub-diagrams. It raises the lower bound by one {@link BoundedSearch}
 * after another, and between them lets a {@link Shrinker} lower the upper bound, until they meet.
 */
final class Deepening {
  private static final Logger LOG = LoggerFactory.getLogger(Deepening.class);

  /**
   * The shrinker's share of the steps is one in this many, and so is that of listing symmetries.
   */
  private static final int SHARE = 5;

  private static final int MOST_COPIES = 200_000;

  private final SmallestSearch.Request request;
  private final Canonizer canonizer;
  private final Budget.Meter meter;
  private final long allowance;
  private final HostBases host;
  private final Shrinker shrinker;
  private final Map<Diagram, List<BitSet>> classes = new LinkedHashMap<>();
  private long shrinkerSteps;
  private int lowerBound = 1;

  Deepening(SmallestSearch.Request request, Canonizer canonizer, Budget.Meter meter) {
    this.request = request;
    this.canonizer = canonizer;
    this.meter = meter;
    allowance = meter.remaining();
    host = new HostBases(request);
    shrinker = new Shrinker(host, meter);
  }

  Optional<SmallestSearch.Result> run() {
    boolean stateless = false;
    try {
      if (host.state(host.allBases(), meter).isPresent()) {
        return Optional.empty();
      }
      stateless = true;
      return Optional.of(prove());
    } catch (Budget.ExhaustedException | CancellationException e) {
      List<SmallestSearch.Found> found = new ArrayList<>();
      classes.values().forEach(sets -> found.add(found(sets.get(0), OptionalInt.empty())));
      if (stateless && found.isEmpty()) {
        found.add(found(shrinker.best(), OptionalInt.empty()));
      }
      return Optional.of(new SmallestSearch.Result(found, lowerBound, false));
    }
  }

  private SmallestSearch.Result prove() {
    shrinker.round();
    BitSet needed = neededBases();
    lowerBound = Math.max(1, host.size(needed));
    BasisPermutations symmetries =
        new BasisPermutations(host, canonizer.symmetries(request.host()));
    while (lowerBound < host.size(shrinker.best())) {
      search(
          symmetries,
          needed,
          chosen -> {
            shrinker.offer(chosen);
            return false;
          });
      if (lowerBound < host.size(shrinker.best())) {
        lowerBound++;
      }
      LOG.debug("from {} to {} after {} steps", lowerBound, host.size(shrinker.best()), spent());
      while (lowerBound < host.size(shrinker.best()) && shrinkerSteps < spent() / SHARE) {
        long before = spent();
        shrinker.round();
        shrinkerSteps += spent() - before;
      }
    }
    if (!request.all()) {
      return new SmallestSearch.Result(
          List.of(found(shrinker.best(), OptionalInt.empty())), lowerBound, true);
    }
    search(symmetries, needed, this::classify);
    return new SmallestSearch.Result(
        classes.values().stream()
            .map(sets -> found(sets.get(0), copies(symmetries, sets)))
            .toList(),
        lowerBound,
        true);
  }

  private long spent() {
    return allowance - meter.remaining();
  }

  /** The bases without which the host has a state. Any set without a state holds them all. */
  private BitSet neededBases() {
    BitSet needed = new BitSet();
    for (int b : shrinker.best().stream().toArray()) {
      BitSet others = host.allBases();
      others.clear(b);
      needed.set(b, host.state(others, meter).isPresent());
    }
    return needed;
  }

  private void search(BasisPermutations symmetries, BitSet needed, Predicate<BitSet> visitor) {
    new BoundedSearch(host, symmetries.elements(spent() / SHARE), lowerBound, meter, visitor)
        .run(needed);
  }

  private boolean classify(BitSet chosen) {
    Diagram form = canonizer.canonize(host.subdiagram(chosen)).diagram();
    classes.computeIfAbsent(form, unused -> new ArrayList<>()).add(chosen);
    return true;
  }

  private static OptionalInt copies(BasisPermutations symmetries, List<BitSet> sets) {
    Set<BitSet> all = new HashSet<>();
    return sets.stream().allMatch(set -> symmetries.addOrbit(set, all, MOST_COPIES))
        ? OptionalInt.of(all.size())
        : OptionalInt.empty();
  }

  private SmallestSearch.Found found(BitSet chosen, OptionalInt copies) {
    return new SmallestSearch.Found(host.subdiagram(chosen), host.size(chosen), copies);
  }
}

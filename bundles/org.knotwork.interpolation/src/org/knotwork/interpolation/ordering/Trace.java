package org.knotwork.interpolation.ordering;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.knotwork.core.Progress;
import org.knotwork.interpolation.ordering.SmoothOrdering.BandChoice;

/**
 * The smoothest single route through some of the sites, in which separate curves are then looked
 * for. The route through a noisy band runs through its skeleton, and each site goes with the
 * nearest node.
 */
final class Trace {
  /** How long the route is searched for. */
  enum Search {
    /** A loop that no single move improves, which is enough to show the plain loops in it. */
    QUICK,
    /** The route that the ordering would take. */
    FULL
  }

  private final int[] members;
  private final PathCost cost;
  private final Route route;

  /** For each member, the node of the route that stands for it. */
  private final int[] nodes;

  private Trace(int[] members, PathCost cost, int[] nodes, Search search, Progress progress) {
    this.members = members;
    this.cost = cost;
    this.route =
        search == Search.FULL
            ? new RouteFinder(cost, progress).find(false)
            : new Route(
                new TourSearch(cost, GreedyPath.through(cost), true, progress).settle().order(),
                true);
    this.nodes = nodes;
  }

  /** The trace of some sites; empty if they are too few, or fill an area. */
  static Optional<Trace> of(
      Cloud all,
      Optional<Cloud> directions,
      int[] members,
      BandChoice band,
      Search search,
      Progress progress) {
    if (members.length < 3) {
      return Optional.empty();
    }
    Cloud cloud = all.select(members);
    Optional<BandDetector> detector =
        band == BandChoice.AUTO ? Optional.of(new BandDetector(cloud)) : Optional.empty();
    if (band == BandChoice.ON || detector.filter(d -> d.seesBandInParts(progress)).isPresent()) {
      return ofBand(cloud, members, search, progress);
    }
    PathCost cost = new PathCost(cloud, directions.map(given -> given.select(members)), progress);
    Trace trace = new Trace(members, cost, Indices.upTo(members.length), search, progress);
    return detector.filter(d -> d.seesBandIn(trace.route.order())).isPresent()
        ? ofBand(cloud, members, search, progress)
        : Optional.of(trace);
  }

  private static Optional<Trace> ofBand(
      Cloud cloud, int[] members, Search search, Progress progress) {
    Skeleton skeleton = new Skeleton(cloud, progress);
    Cloud line = skeleton.nodes();
    if (line.size() < 3 || !skeleton.isSlender()) {
      return Optional.empty();
    }
    KdTree tree = new KdTree(line);
    int[] nodes = new int[members.length];
    Arrays.setAll(nodes, i -> tree.nearest(cloud.point(i), 1)[0]);
    PathCost cost = new PathCost(line, Optional.empty(), progress);
    return Optional.of(new Trace(members, cost, nodes, search, progress));
  }

  /** All the sites as one curve. */
  Component whole() {
    return new Component(members, chain());
  }

  /** The loops that close without a gap. */
  List<Component> plainLoops(Progress progress) {
    List<Chain> loops =
        CycleCover.of(cost, route, progress).stream().filter(Chain::isPlainLoop).toList();
    List<int[]> sites = sitesOf(loops.stream().map(Chain::sites).toList());
    return IntStream.range(0, loops.size())
        .filter(i -> sites.get(i).length > 0)
        .mapToObj(i -> new Component(sites.get(i), loops.get(i)))
        .toList();
  }

  /** The sites of each curve that the gaps in the route set apart. */
  List<int[]> strands() {
    return sitesOf(Strands.of(chain()));
  }

  /** The places at which the route steps from one supposed curve to another. */
  int[] bridges(int[] curveOfSite) {
    int[] curveOfNode = new int[cost.cloud().size()];
    for (int i = 0; i < members.length; i++) {
      curveOfNode[nodes[i]] = curveOfSite[members[i]];
    }
    int[] order = route.order();
    return IntStream.range(0, chain().steps())
        .filter(i -> curveOfNode[order[i]] != curveOfNode[order[(i + 1) % order.length]])
        .toArray();
  }

  Chain chain() {
    return new Chain(cost.cloud(), route.order(), route.isLoop());
  }

  private List<int[]> sitesOf(List<int[]> groups) {
    int[] groupOf = Indices.groupOfEach(cost.cloud().size(), groups);
    List<IntStream.Builder> sites = groups.stream().map(unused -> IntStream.builder()).toList();
    for (int i = 0; i < members.length; i++) {
      if (groupOf[nodes[i]] >= 0) {
        sites.get(groupOf[nodes[i]]).add(members[i]);
      }
    }
    return sites.stream().map(group -> group.build().toArray()).toList();
  }
}

package org.lockstep.workspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lockstep.format.FileProblem;
import org.lockstep.geometry.Bend;
import org.lockstep.geometry.Link;
import org.lockstep.geometry.Placement;
import org.lockstep.geometry.Point;

/** Reads where things are in a workspace's pictures. */
final class PlacementJson {
    private PlacementJson() {}

    static Map<PictureName, Placement> pictures(Json root) throws FileProblem {
        Map<PictureName, Placement> pictures = new HashMap<>();
        for (Json picture : root.list("pictures")) {
            Map<String, Point> positions = new HashMap<>();
            for (Json node : picture.list("nodes")) {
                positions.put(
                        node.get("name").name(),
                        new Point(node.get("x").number(), node.get("y").number()));
            }
            pictures.put(
                    new PictureName(
                            picture.get("view").choice(PictureName.Kind.values(), PictureName.Kind::id),
                            picture.get("of").name()),
                    new Placement(positions, bends(picture)));
        }
        return pictures;
    }

    static Map<Link, Bend> bends(Json owner) throws FileProblem {
        Map<Link, Bend> bends = new HashMap<>();
        for (Json bend : owner.list("bends")) {
            Link.Kind kind = bend.isSet("internal")
                    ? Link.Kind.INTERNAL
                    : bend.isSet("cover") ? Link.Kind.COVER : Link.Kind.VISIBLE;
            bends.put(new Link(bend.get("from").name(), bend.get("to").name(), kind), bend(bend.get("points")));
        }
        return bends;
    }

    private static Bend bend(Json points) throws FileProblem {
        List<Point> waypoints = new ArrayList<>();
        for (Json point : points.list()) {
            if (point.list().size() != 2) {
                throw point.problem("a point must be a list of two numbers");
            }
            waypoints.add(
                    new Point(point.list().get(0).number(), point.list().get(1).number()));
        }
        return new Bend(waypoints);
    }
}

package org.dovela.ui;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dovela.design.view.Summary;
import org.dovela.model.Axis;
import org.dovela.model.Joint;
import org.dovela.model.Member;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Grounding;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** Paints a snapshot through a camera. */
final class ModelPainter {
    private static final int MARGIN = 10;

    private final Snapshot snapshot;
    private final Camera camera;
    private final Map<String, Summary> rows = new HashMap<>();
    private final Map<RatioBand, List<Member>> bands = new EnumMap<>(RatioBand.class);

    ModelPainter(Snapshot snapshot, Camera camera) {
        this.snapshot = snapshot;
        this.camera = camera;
        snapshot.rows().forEach(row -> rows.put(row.element(), row));
        for (Member member : snapshot.model().getMembers()) {
            Summary row = rows.get(member.getName());
            bands.computeIfAbsent(row == null ? RatioBand.UNKNOWN : RatioBand.of(row.worst()), _ -> new ArrayList<>())
                    .add(member);
        }
    }

    Snapshot snapshot() {
        return snapshot;
    }

    void paint(GC gc, Rectangle area, Optional<Summary> selected) {
        Color ink = gc.getDevice().getSystemColor(SWT.COLOR_LIST_FOREGROUND);
        Color paper = gc.getBackground();
        gc.setAntialias(SWT.ON);
        gc.setLineCap(SWT.CAP_ROUND);
        gc.setBackground(RatioBand.UNKNOWN.colour());
        gc.setAlpha(50);
        snapshot.model()
                .getShells()
                .forEach(shell -> gc.fillPolygon(shell.getJoints().stream()
                        .map(this::screen)
                        .flatMapToInt(point -> IntStream.of((int) point.x(), (int) point.y()))
                        .toArray()));
        gc.setAlpha(255);
        gc.setBackground(paper);
        gc.setLineWidth(snapshot.model().getMembers().size() > 2000 ? 1 : 2);
        bands.forEach((band, members) -> {
            gc.setForeground(band.colour());
            members.forEach(member -> line(gc, member));
        });
        gc.setForeground(ink);
        gc.setLineWidth(1);
        Grounding.of(snapshot.model()).keySet().forEach(joint -> support(gc, Vector3.of(joint)));
        selected.ifPresent(row -> snapshot.model().getMembers().stream()
                .filter(member -> member.getName().equals(row.element()))
                .forEach(member -> highlight(gc, member, row, ink)));
        axes(gc, area);
        gc.drawString(Words.of(snapshot.status()), MARGIN, MARGIN, true);
        if (!rows.isEmpty()) {
            legend(gc, area);
            gc.setBackground(paper);
        }
    }

    private void line(GC gc, Member member) {
        Vector3 start = Vector3.of(member.getI());
        Vector3 end = Vector3.of(member.getJ());
        gc.drawLine((int) camera.x(start), (int) camera.y(start), (int) camera.x(end), (int) camera.y(end));
    }

    private void support(GC gc, Vector3 point) {
        int x = (int) camera.x(point);
        int y = (int) camera.y(point);
        gc.drawPolygon(new int[] {x, y, x + 7, y + 11, x - 7, y + 11});
    }

    private void highlight(GC gc, Member member, Summary row, Color ink) {
        gc.setLineWidth(7);
        line(gc, member);
        gc.setForeground(RatioBand.of(row.worst()).colour());
        gc.setLineWidth(3);
        line(gc, member);
        gc.setForeground(ink);
        gc.setLineWidth(1);
        Vector3 middle =
                Vector3.of(member.getI()).plus(Vector3.of(member.getJ())).times(0.5);
        gc.drawString(" " + member.getName() + " ", (int) camera.x(middle) + 4, (int) camera.y(middle) - 28);
    }

    private void axes(GC gc, Rectangle area) {
        int x = 45;
        int y = area.height - 45;
        for (Axis axis : Axis.VALUES) {
            Vector3 tip = camera.onScreen(Vector3.axis(axis.getValue()));
            gc.drawLine(x, y, x + (int) (24 * tip.x()), y + (int) (24 * tip.y()));
            gc.drawString(axis.getLiteral(), x - 4 + (int) (35 * tip.x()), y - 8 + (int) (35 * tip.y()), true);
        }
    }

    private static void legend(GC gc, Rectangle area) {
        int height = gc.getFontMetrics().getHeight();
        int x = area.width;
        int y = area.height - MARGIN - height;
        for (RatioBand band : List.of(RatioBand.values()).reversed()) {
            String title = Words.of(band.title());
            x -= gc.stringExtent(title).x + 36;
            gc.setBackground(band.colour());
            gc.fillRectangle(x, y + height / 2 - 2, 18, 5);
            gc.drawString(title, x + 23, y, true);
        }
    }

    /** The row of the member that is drawn nearest to a point, within a few pixels. */
    Optional<Summary> rowAt(int x, int y) {
        Summary found = null;
        double least = 8;
        for (Member member : snapshot.model().getMembers()) {
            Vector3 start = screen(member.getI());
            Vector3 chord = screen(member.getJ()).minus(start);
            Vector3 offset = new Vector3(x, y, 0).minus(start);
            double along = Math.clamp(offset.dot(chord) / Math.max(1e-9, chord.dot(chord)), 0, 1);
            double distance = offset.minus(chord.times(along)).length();
            if (distance < least) {
                least = distance;
                found = rows.get(member.getName());
            }
        }
        return Optional.ofNullable(found);
    }

    private Vector3 screen(Joint joint) {
        return new Vector3(camera.x(Vector3.of(joint)), camera.y(Vector3.of(joint)), 0);
    }
}

package org.lockstep.gui.canvas;

import org.graphstream.graph.Graph;
import org.graphstream.stream.ProxyPipe;
import org.graphstream.ui.fx_viewer.FxViewer;
import org.graphstream.ui.graphicGraph.GraphicGraph;

/**
 * A viewer that repaints only when asked. The stock one polls 25 times a second for as long as it lives, on a timeline
 * that it starts from the wrong thread.
 */
final class StillViewer extends FxViewer {
    StillViewer(Graph graph) {
        super(graph, ThreadingModel.GRAPH_IN_GUI_THREAD);
    }

    @Override
    public void init(GraphicGraph mirror, ProxyPipe pipe, org.graphstream.stream.Source source) {
        graph = mirror;
        sourceInSameThread = source;
        source.addSink(mirror);
    }
}

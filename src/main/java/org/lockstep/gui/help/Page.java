package org.lockstep.gui.help;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.lockstep.base.Bundled;

/** One page of the manual, as it is bundled. Its path is that in the project, as in "docs/cspm.md". */
record Page(String path, String title, List<Section> sections) {
    private static final Parser MARKDOWN =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    /** A heading, and the blocks up to the next. */
    record Section(String page, String title, List<Node> blocks) {
        /** What a link to it has after the #. */
        String anchor() {
            return title.toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\d _-]", "")
                    .replace(' ', '-');
        }

        boolean mentions(String words) {
            return blocks.stream()
                    .anyMatch(block -> plain(block).toLowerCase(Locale.ROOT).contains(words.toLowerCase(Locale.ROOT)));
        }
    }

    /** The first, and those that it links to, in the order of its table of contents. */
    static List<Page> all() {
        Page first = read(Manual.FIRST_PAGE);
        return Stream.concat(
                        Stream.of(first),
                        first.sections().get(first.sections().size() - 1).blocks().stream()
                                .flatMap(Page::within)
                                .filter(Link.class::isInstance)
                                .map(link -> ((Link) link).getDestination())
                                .filter(path -> path.endsWith(".md"))
                                .distinct()
                                .map(Page::read))
                .toList();
    }

    static Stream<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
    }

    static Stream<Node> within(Node node) {
        return Stream.concat(Stream.of(node), children(node).flatMap(Page::within));
    }

    static String plain(Node node) {
        return within(node)
                .map(each -> each instanceof Text text
                        ? text.getLiteral()
                        : each instanceof Code code
                                ? code.getLiteral()
                                : each instanceof FencedCodeBlock block
                                        ? block.getLiteral()
                                        : each instanceof SoftLineBreak ? " " : "")
                .collect(Collectors.joining());
    }

    /** Where a link on a page leads, as a path in the project. */
    static String resolve(String page, String link) {
        return link.startsWith("#")
                ? page + link
                : URI.create(page).resolve(link).toString();
    }

    private static Page read(String path) {
        List<Section> sections = new ArrayList<>();
        children(MARKDOWN.parse(Bundled.text("manual/" + path))).forEach(block -> {
            if (block instanceof Heading) {
                sections.add(new Section(path, plain(block), new ArrayList<>()));
            }
            sections.get(sections.size() - 1).blocks().add(block);
        });
        return new Page(path, sections.get(0).title(), sections);
    }
}

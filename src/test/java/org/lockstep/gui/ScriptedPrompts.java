package org.lockstep.gui;

import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.lockstep.format.FileType;
import org.lockstep.gui.document.Prompts;

/** Answers the window's questions from a queue, and cancels when that is empty. */
final class ScriptedPrompts implements Prompts {
    final List<String> asked = new CopyOnWriteArrayList<>();
    private final Deque<Object> answers = new ConcurrentLinkedDeque<>();

    void willAnswer(Object... next) {
        answers.addAll(List.of(next));
    }

    @Override
    public <C extends Choice> Optional<C> choose(String question, String detail, List<C> choices) {
        return answer(question, Choice.class).map(choice -> choices.get(choices.indexOf(choice)));
    }

    @Override
    public Optional<String> text(
            String title, String label, String initial, Function<String, Optional<String>> objection) {
        return answer(title, String.class).filter(text -> objection.apply(text).isEmpty());
    }

    @Override
    public Optional<Path> fileToOpen(String title, List<FileType> types) {
        return answer(title, Path.class);
    }

    @Override
    public Optional<Path> nameToSave(String title, String suggestedName, FileType type) {
        return answer(title, Path.class);
    }

    @Override
    public Optional<Path> folder(String title) {
        return answer(title, Path.class);
    }

    @Override
    public void inform(String title, String text) {
        asked.add(title);
    }

    private <T> Optional<T> answer(String question, Class<T> type) {
        asked.add(question);
        return Optional.ofNullable(answers.poll()).map(type::cast);
    }
}

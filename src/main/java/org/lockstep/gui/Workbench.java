package org.lockstep.gui;

import org.lockstep.gui.checking.Answers;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.checking.Scheduler;
import org.lockstep.gui.checking.Verdicts;
import org.lockstep.gui.checking.Warnings;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.document.Library;
import org.lockstep.gui.document.Outputs;
import org.lockstep.gui.document.Prompts;
import org.lockstep.gui.document.Scripts;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.guide.Accounts;
import org.lockstep.gui.guide.Perspective;
import org.lockstep.gui.guide.Pointer;
import org.lockstep.gui.guide.Stepper;
import org.lockstep.gui.guide.Tour;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Notices;
import org.lockstep.gui.layout.Layout;

/** The models of one window. Only what puts the window together sees them all; a panel is given those that it uses. */
public record Workbench(
        Settings settings,
        Prompts prompts,
        Jobs jobs,
        Notices notices,
        Document document,
        Outputs outputs,
        Scripts scripts,
        Library library,
        Question question,
        Scheduler scheduler,
        Answers answers,
        Verdicts verdicts,
        Stepper stepper,
        Tour tour,
        Pointer pointer,
        Accounts accounts,
        Perspective perspective,
        Layout layout)
        implements AutoCloseable {
    /** Each model is fed by one that is made before it. */
    static Workbench create(Settings settings, Prompts prompts) {
        Jobs jobs = new Jobs();
        Notices notices = new Notices();
        Document document = new Document();
        Scripts scripts = new Scripts(document, jobs, notices);
        Library library = new Library(document, scripts, notices);
        Question question = new Question(library, jobs);
        Warnings.install(question, notices);
        Scheduler scheduler = new Scheduler(question, jobs, notices);
        Answers answers = new Answers(scheduler);
        Stepper stepper = new Stepper(answers);
        Tour tour = new Tour(stepper);
        Perspective perspective = new Perspective(document, question, tour);
        return new Workbench(
                settings,
                prompts,
                jobs,
                notices,
                document,
                new Outputs(document, prompts, jobs, notices),
                scripts,
                library,
                question,
                scheduler,
                answers,
                new Verdicts(scheduler, question),
                stepper,
                tour,
                new Pointer(answers),
                new Accounts(question, answers, tour, jobs),
                perspective,
                new Layout(settings, document, question, perspective));
    }

    @Override
    public void close() {
        stepper.player().pause();
        jobs.cancelAll();
        library.close();
        scripts.close();
        settings.save();
    }
}

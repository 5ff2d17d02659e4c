package org.lockstep.gui.model;

/** The models of one window. A panel takes from here the few that it needs. */
public record Workbench(
        Settings settings,
        Prompts prompts,
        Jobs jobs,
        Notices notices,
        Document document,
        Scripts scripts,
        Library library,
        Question question,
        Checks checks,
        Verdicts verdicts,
        Stepper stepper,
        Tour tour,
        Pointer pointer)
        implements AutoCloseable {

    /** Each model listens to those made before it, and is told of a change in that order. */
    public static Workbench create(Settings settings, Prompts prompts) {
        Jobs jobs = new Jobs();
        Notices notices = new Notices();
        Document document = new Document();
        Scripts scripts = new Scripts(document, jobs, notices);
        Library library = new Library(document, scripts, jobs, notices);
        Question question = new Question(document, scripts, library);
        Checks checks = new Checks(document, question, library, jobs, notices);
        Verdicts verdicts = new Verdicts(document, library, question, checks, jobs, notices);
        Stepper stepper = new Stepper(checks);
        return new Workbench(
                settings,
                prompts,
                jobs,
                notices,
                document,
                scripts,
                library,
                question,
                checks,
                verdicts,
                stepper,
                new Tour(stepper),
                new Pointer(checks));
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

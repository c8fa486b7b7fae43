"""The questionnaire in a terminal. The site file is saved after every answer."""

import sys
from pathlib import Path
from typing import Any

import questionary

from linerwise.errors import LinerwiseError, Location, Problem, SiteError, printable
from linerwise.files.atomic import write_file, write_with_backup
from linerwise.files.text import decode, read_limited
from linerwise.intake.site import Pack, read_site, site_document
from linerwise.intake.site_model import SITE_FORMAT
from linerwise.intake.site_text import fresh_text, revised_text
from linerwise.interview.core import Interview
from linerwise.interview.prompts import choose, prompt, say, type_in, words
from linerwise.interview.questions import Question
from linerwise.interview.replies import FieldUnit, Typed
from linerwise.interview.terminal_logs import LogEntry
from linerwise.interview.waiting import waits, with_results
from linerwise.language.model import UNKNOWN
from linerwise.report.formats import render
from linerwise.report.model import Report

WHY, BACK, FINISH = "why", "back", "finish"


class SiteFile:
    """Refuses to save over a change made by anyone else since it was read."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.raw = read_limited(path) if path.is_file() else b""

    def save(self, data: dict[str, Any]) -> None:
        if self.path.is_file() and read_limited(self.path) != self.raw:
            cause = "was changed by something else, so the last answer was not saved. Run the interview again."
            raise LinerwiseError(Problem(cause, location=Location(str(self.path))))
        before = decode(self.raw).text.replace("\r\n", "\n").strip() or ("{}" if self.path.suffix == ".json" else "")
        text = revised_text(before + "\n", data) if before else fresh_text(data)
        raw = (text or fresh_text(data)).replace("\n", "\r\n" if b"\r\n" in self.raw else "\n").encode()
        if text is None:
            say("rewritten", write_with_backup(self.path, raw, self.raw))
        else:
            write_file(self.path, raw)
        self.raw = raw


def _read(question: Question, draft: Typed | None, unit: FieldUnit) -> Typed:
    labels = words().labels
    escapes = {UNKNOWN: question.dont_know, WHY: labels[WHY], BACK: labels[BACK]}
    if question.kind == "choice":
        return choose(question.text, question.choices | escapes, draft)
    if question.kind == "several":
        listed = [
            questionary.Choice(printable(label), value, checked=isinstance(draft, list) and value in draft)
            for value, label in (question.choices | escapes).items()
        ]
        chosen: list[str] = prompt(questionary.checkbox, question.text, choices=listed, instruction=labels["tick"])
        return next((value for value in chosen if value in escapes), chosen)
    typed = type_in(question.text, str(draft or "") if draft != UNKNOWN else "", unit.shown)
    return typed.lower() if typed.lower() in escapes else unit.added_to(typed)


class Session:
    def __init__(self, path: Path, pack: Pack) -> None:
        self.file = SiteFile(path)
        started = self.file.raw.strip() or path.is_dir()
        source: Any = site_document(path) if started else {"format": SITE_FORMAT, "name": path.stem}
        self.interview = Interview(read_site(source, pack=pack, with_borings=True), pack)

    def _keep(self, interview: Interview) -> None:
        self.file.save(interview.site.data)
        self.interview = interview

    def ask(self, question: Question, is_a_result: bool = False) -> bool:
        """False if the user chose to go back instead."""
        say("introduce", question)
        draft = question.answer
        while (typed := _read(question, draft, self.interview.unit_of(question.key))) != BACK:
            if typed == WHY:
                say("why", question)
                continue
            try:
                take = with_results if is_a_result else Interview.answer_all
                answered = take(self.interview, {question.key: typed})
            except SiteError as error:
                say("refused", error.problems)
                draft = typed
            else:
                self._keep(answered)
                return True
        return False

    def review(self, leave: str) -> bool:
        """Offer one change. False if the user made none."""
        said, interview = words(), self.interview
        awaited = [] if interview.obstacles else waits(interview, Report(interview.result))
        choices = {FINISH: leave} | {f"result {w.key}": str(said.enter(w)) for w in awaited if w.is_question}
        choices["borings"] = said.labels["change_borings" if interview.site.borings else "enter_borings"]
        choices |= {f"ask {q.key}": str(said.answered(q)) for q in interview.answered()}
        for section, members in interview.lists().items():
            choices[f"add {section}"] = str(said.add(interview.site.plan.rules.sections[section].title))
            for index, member in enumerate(members if len(members) > 1 else ()):
                choices[f"remove {section} {index}"] = str(said.remove(member))
        action, *target = choose(said.labels["review"], choices).split()
        try:
            if action in ("ask", "result"):
                self.ask(interview.question(target[0]), action == "result")
            elif action == "borings":
                LogEntry(interview, self._keep).run()
            elif action != FINISH:
                self._keep(
                    interview.add_member(target[0])
                    if action == "add"
                    else interview.remove_member(target[0], int(target[1]))
                )
        except SiteError as error:
            say("refused", error.problems)
        return action != FINISH

    def run(self) -> None:
        labels = words().labels
        say("welcome", self.file.path)
        if not self.file.raw.strip():
            self._keep(self.interview)
            if (way := choose(labels["ground"], words().ways)) != "layers":
                LogEntry(self.interview, self._keep).run(way)
        while True:
            while question := self.interview.next_question:
                if not self.ask(question):
                    self.review(labels["carry_on"])
            say("standing", self.interview)
            if not self.review(labels[FINISH]):
                break
        if self.interview.obstacles:
            return say("stopped", self.file.path)
        sys.stdout.write(str(render(self.interview.result, "text")))
        return say("saved", self.file.path)


def run_interview(path: Path, pack: Pack) -> bool:
    """False if the user stopped it early."""
    if not (sys.stdin.isatty() and sys.stderr.isatty()):
        cause = "The interview needs a terminal. To answer in a browser, run: linerwise serve --open"
        raise LinerwiseError(Problem(cause))
    try:
        Session(path, pack).run()
    except (KeyboardInterrupt, EOFError):
        say("stopped", path)
        return False
    return True

"""What the commands that report on a problem share: their flags, and the writing of the report."""

import sys
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from simplex_cli.app.files import BINARY_FORMATS, COMPILED_FORMATS
from simplex_cli.app.inputs import InputOptions, load_exercise, name_input, omit_course_file
from simplex_cli.app.report import OutputOptions, Report, settle_format, wants_steps
from simplex_cli.app.settings import Settings, load_settings
from simplex_cli.cli.exits import LIMIT
from simplex_cli.cli.log import PrintedLog
from simplex_cli.cli.output import Destination, choose_destination
from simplex_cli.model.problem import Problem


class Job(NamedTuple):
    files: Sequence[str]
    reading: InputOptions
    settings: Settings
    output: OutputOptions
    destination: Destination
    log: PrintedLog

    def run(self, command: Callable[[Problem], Report]) -> None:
        """Reads the one file, and writes the command's report on its problem."""
        (file,) = self.files
        problem = load_exercise(file, self.reading, self.log).problem
        with self.log.count_pivots("solving: {} pivots"):
            report = command(problem)
        self.log.add_notes(name_input(file), report.notes)
        self.write(report)

    def write(self, report: Report) -> None:
        if self.output.format in BINARY_FORMATS:
            self.destination.write_bytes(report.encode(self.output, self.settings))
        else:
            self.destination.write(report.render(self.output, self.settings), self.output.format)
        if report.hit_limit:
            sys.exit(LIMIT)


def start_job(files: Sequence[str], flags: dict[str, Any], show_reading: bool = False) -> Job:
    """Takes out the flags that concern input and output. The rest become the settings."""
    destination = choose_destination(flags.pop("output"))
    log = PrintedLog(destination)
    log.add_inputs(files)
    standalone = flags.pop("standalone")
    format = settle_format(
        Report, flags.pop("format"), flags.pop("latex", False), standalone, log.output
    )
    if format in COMPILED_FORMATS:
        from simplex_cli.write.pdf import require_typst

        require_typst()
    if format in BINARY_FORMATS:
        destination.refuse_terminal(BINARY_FORMATS[format])
    if show_reading:
        log.show_readings(format)
    screen = destination.measure_screen(flags.pop("ascii"), flags.pop("color"))
    steps = wants_steps(flags.pop("steps", False), flags, format)
    tableaux, plot = flags.pop("tableau", None), flags.pop("plot", False)
    output = OutputOptions(format, screen, steps, standalone, tableaux, plot)
    reading = take_input_options(flags)
    return Job(
        omit_course_file(files), reading, load_settings(flags, log), output, destination, log
    )


def take_input_options(flags: dict[str, Any]) -> InputOptions:
    """Removes the flags of `options.reading`."""
    options = InputOptions(flags.pop("source_format"), flags.pop("exercise"), flags.pop("goal"))
    if given := flags.pop("set"):
        from simplex_cli.read.arguments import read_parameter_values

        return options._replace(values=read_parameter_values(given))
    return options

"""Grades in words that agree with each other: one above its target is never shown as equal to it."""

MOST_DECIMALS = 15


def is_met(grade: float | None, target: float) -> bool:
    return grade is None or grade <= target


def decimals(grade: float, target: float | None, least: int) -> int:
    """As many as keep the grade on its side of the target: 12.04 is not "12.0" where 12 was asked."""
    return next(
        (
            count
            for count in range(least, MOST_DECIMALS)
            if target is None or is_met(round(grade, count), target) == is_met(grade, target)
        ),
        MOST_DECIMALS,
    )


def grade_text(grade: float | None, target: float | None = None, least: int = 1) -> str:
    return "none" if grade is None else f"{grade:.{decimals(grade, target, least)}f}"


def target_text(grade: float | None, target: float | None) -> str:
    return (
        ""
        if target is None
        else f"Grade {target:g} was asked: {'met' if is_met(grade, target) else 'not met'}."
    )

"""Prints docs/messages.md from the [message] sections of templates/en/: `make messages`."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

HEAD = """# Messages

Every problem has a stable code, shown by `ekijo check` and in `problems.csv`. An error fails its lot or stops the command; a
warning leaves a result. Braces stand for values. `make messages` writes this page from `templates/en/`.

| Code | Cause and remedy |
|---|---|
"""


def messages() -> dict[str, str]:
    found = {}
    for path in (ROOT / "templates/en").glob("*.ini"):
        section = ""
        for line in path.read_text(encoding="utf-8").splitlines():
            if line.startswith("["):
                section = line.strip()
            elif section == "[message]" and "=" in line and not line.startswith("#"):
                code, text = line.split("=", 1)
                found[code.strip()] = text.strip()
    return found


def page() -> str:
    escapes = str.maketrans({"|": r"\|", "<": r"\<", "*": r"\*"})
    return HEAD + "".join(f"| `{code}` | {text.translate(escapes)} |\n" for code, text in sorted(messages().items()))


if __name__ == "__main__":
    print(page(), end="")

"""The numbers in ordinary words that are neither a value nor an index, whichever system printed them."""

import re

from checks.reading.entries import LONGEST_LINE

# No number in noise has more than ten digits in a row, so a long value cannot hide in it.
INT = r"(?<![\w.])\d{1,10}+(?![\d])"
REAL = r"(?<![\w.])(?:\d{1,10}+(?:\.\d{0,20}+)?+|\.\d{1,20}+)(?:e-\d\d?)?+(?!\d)"
COUNT = r"(?<![\w.,])(?:\d{1,3}(?:,\d{3}){1,2}|\d{1,10}+)(?!\d)"
# In `n = 5 digits = 4` the word belongs to the number after it.
UNIT_ENDS = r"\b(?! ?[:=(\[](?!$)| +\d+(?![\d.]| ?[mµμn]?s))"
TIME_UNIT = r"(?:(?:milli|micro|nano)?seconds?|[mµμun]?s(?:ecs?)?|min(?:ute)?s?|hours?|h)"
DURATION = rf"(?:{REAL} ?(?:h|min|m),? ?(?=\d))*+(?:{REAL}|(?<=[hmn])[\d.]{{1,10}}+) ?{TIME_UNIT}{UNIT_ENDS}"
CLOCK = r"\d{1,2}:\d\d(?::\d\d)?(?:[.,]\d{1,9})?"
TIMER = r"(?:(?:total|cpu|wall|real|user|system|run|elapsed|execution|computation|compute)[ _-]?)*+"
TIME_NAME = (
    rf"(?:{TIMER}(?:times?|timing|elapsed|duration|seconds|secs?|took)"
    r"(?:[ _](?:taken|elapsed|used|spent|m?s))?|cpu|wall|elapsed)"
)
SIZE = rf"{REAL} ?(?:[kmgt]i?b(?:ytes)?|bytes)\b"
MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\.?"
LEAD = r"(?:(?:(?:done|computed|finished) )?(?:in|after|took) |with |has )?"
SETTING = (
    r"(?:threads?|workers?|cores?|cpus?|jobs?|processes|seed|pid|precision|stack|memory|mem|rss|base|alpha"
    r"|exit(?:(?:ed with)? code| status)?|status|errors|warnings|version|calls|batch|chunk|cache|year)"
)
MODULUS = re.compile(
    r"\bmod(?:ulo|ulus)?\b ?[:=]? ?(?:[pm] ?= ?)?\d{1,80}(?:(?:\^|\*\*)\d{1,3}(?: ?[-+] ?\d{1,9})?)?", re.I
)
EXTENT = r"(?:iterations|steps|degree|size)"


def _compiled(*patterns: str) -> list[re.Pattern[str]]:
    return [re.compile(pattern, re.IGNORECASE) for pattern in patterns]


# In any part of a line, even next to a value.
BESIDE = _compiled(
    # a date
    r"\[?(?<!\d)\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:[.,]\d{1,9})?)?(?:Z|[+-]\d\d:?\d\d)?)?\]?"
    rf"|\b\d\d?[./]\d\d?[./]20\d\d\b|\bterm \d,? 20\d\d$|\[{CLOCK}\]|^\d\d:\d\d:\d\d(?:[.,]\d{{1,9}})?(?= +\D|$)",
    # a timing
    r"\b[\d.]{1,10}+s user [\d.]{1,10}+s system \d+% cpu [\d:.]+ total"
    rf"|\b{TIME_NAME}(?: ?[(\[][a-zµμ]{{1,7}}[)\]])?(?: ?[:=] *| +(?:was |is )?)"
    rf"(?:{CLOCK}(?!\d)|{DURATION}|{REAL}(?: ?{TIME_UNIT}\b)?)"
    rf"|\bt ?= ?(?:{DURATION}|(?=\d+\.\d){REAL})|{LEAD}{DURATION}(?: elapsed)?|\bPT(?:\d+[HM])*[\d.]{{1,12}}S\b",
    rf"(?:\b(?:total |peak |max )?mem(?:ory)?(?: usage| used)? ?[:=]? ?)?{SIZE}",  # memory
    # a count of digits
    rf"{LEAD}{COUNT}[ -](?:decimal )?(?:digits?|bits?){UNIT_ENDS}"
    rf"|(?:\b(?:number of |num_?|n_?)?|#)(?:decimal )?(?:digits|bits|length|len)(?: ?[:=] *| +){COUNT}",
    # progress
    rf"(?:{INT}%\|[^|]{{0,200}}\| *\d+/\d+|{INT}it) \[{CLOCK}[^\]]{{0,60}}\]"
    rf"|{REAL} ?%(?! ?\d)|\[[#=>. -]{{3,}}\]|\bETA:? {CLOCK}",
    r"\b(?:progress|step|row|level|stage|iteration|iter|factor|prime|done|working|computing|processing"
    rf"|processed)\b[:. ]*{INT} ?(?:/|of) ?{INT}"
    rf"|^\[ *{INT} ?/ ?{INT}\]|^{INT} ?(?:/|of) ?{INT}(?= [a-z]|\.\.\.)"
    rf"|\b{EXTENT} ?[:=] *{INT}|{INT} {EXTENT}{UNIT_ENDS}",
    r"^[ij] ?= ?\d{1,7}$",
    # a setting
    rf"\b{SETTING} ?[:=] *\d{{1,20}}(?:\.\d+)*(?![\d])|{INT} {SETTING}{UNIT_ENDS}"
    r"|(?:\b(?:eps(?:ilon)?|e(?=_?[12]))|ε)_?[12]? ?[:=] ?"
    r"(?:\( ?-?\d{1,4}, ?-?\d{1,4} ?\)|-?\d{1,4}(?:,-?\d{1,4}\b)?)",
    MODULUS.pattern,
    # a remark
    r"(?<=\d)\s++(?:\((?!.*(?:illion|thousand|hex|octal|negat))[a-z][a-z ,.'-]{1,60}\)|ok|[✓✔])$",
    r"^(?:\[\d{1,7}\]|\d{1,7}[.)])(?= +(?:[^\W\d]\w*[(\[]|n ?= ?)\d)",  # a row label
    r"\b(?:ratio|growth) ?[:=] *\d\.\d{1,20}+(?!\d)",  # a ratio
    r"(?<![\w.])v?\d\d?\.\d\d?\.\d\d?(?![\w.]*\d)",  # a version
    r"\b[Ab]\d{6}\b(?![(\[]\d)(?: ,(?=[-\d]))?",  # a sequence's number
)
# In a title or a label.
IN_WORDS = _compiled(
    # a date
    rf"\b(?:\d\d?(?:st|nd|rd|th)? )?{MONTH},? +(?:\d\d?(?:st|nd|rd|th)?,? )?(?:{CLOCK} (?:\w+ )?)?(?:19|20)\d\d\b"
    rf"|\b\d\d?[./]\d\d?[./]\d\d\b|\b20\d\d/\d\d?/\d\d?\b|\b{CLOCK}\b",
    # a reference
    r"\b[a-z][a-z.]{0,40}+\d{0,8}+@[a-z][\w.-]*\.[a-z]{2,}"
    r"|arXiv: ?[\d.]+(?:v\d+)?|doi: ?\S+|\bsha-?(?:2-?)?256\b|\butf-?\d+|\b(?:x86[_-]64|u?int\d\d)\b"
    r"|\bv\d{1,2}(?:\.\d+)*\b|\b\d+\.\d+\.\d+\b|\bUnnamed: \d+"
    r"|\b(?:python|julia|maple|mathematica|magma|sage|gap|gp|pari|gmp|flint|java|gcc|clang|ubuntu)\w* ?\d[\d.]{0,9}",
    r"\b(?:table|figure|fig\.|section|appendix|theorem|lemma|eq\.|equation|page"
    r"|sheet|part|chapter|problem|run|test|question|homework|exercise|set|group|team|assignment|lab|week|task"
    r"|rev\.|pp?\.|trial|attempt|job|method|algorithm|build|machine|node|column) ?#?\d{1,7}(?:\.\d+)*\b"
    rf"|https?://\S+|\b{SETTING} ?#?\d{{1,7}}(?:\.\d+)*\b"
    r"|(?:(?<=\w, )|\bin | \(|(?<=[a-z.] )(?=\d{4}\)))(?:199|20[0-4])\d\b(?!\)?:)",
    # the name of a file
    r"(?<![\w/\\.:~-])[\w/\\.:~-]{0,200}\.(?:txt|csv|tsv|json|py|gp|mpl|mac|sage|jl|js|out|log|dat|c|g|m)\b",
    # a formula
    r"(?:\b\d{1,3} ?[-+] ?)*(?:\b\d{1,3}\*?)?(?<![a-z])[xtqz](?:\^|\*\*)"
    r"(?:[-+*^(){} a-z]|\d{1,3}+(?!\d))*(?<=[\d)}])"
    r"|\(1 ?\+ ?[xtqz]\b(?![*^])"
    r"|\b[ijk] ?= ?[01] ?(?:\.\.|to|,|\}\^\{) ?n(?: ?- ?1)?|\bn ?(?:>=|≥) ?[01]\b|[a-z)]\^2\b|\br ?= ?2\b",
    # progress
    rf"\b(?:stage|phase|pass|prime|{EXTENT}) ?#?\d{{1,7}}\b"
    rf"|{COUNT} (?:runs|terms|values?(?! ?[:=])|coefficients|entries|primes|states|lines)\b",
    rf"\b(?:step|round|row|iteration|iter|level|factor|[ij] ?=) ?#?\d{{1,7}}\b|{COUNT} (?:rows|factors)\b",
    # a name
    r"(?<![\w.])(?:[a-z_]{1,20}+\d{1,4}+){1,8}+[a-z_]*+(?![\d.(\[])|(?<=[a-z] )\d{1,4}(?:st|nd|rd|th|[a-c])\b",
)
SECONDS = re.compile(r"0\.0?|[0-9]{0,6}\.(?!0*$)[0-9]{1,20}(?:e-[0-9]+)?")  # but not 1121.0
# Words that stand where a value should. They are never noise.
TROUBLE = re.compile(
    r"(?:\w*(?:Error|Exception)\b(?![-\w])|Traceback|Killed|Terminated|Aborted|Segmentation fault|\^C|\*\*\* +\w"
    r"|KeyboardInterrupt|(?:User|Runtime) error|-?(?:nan|inf(?:inity)?|overflow|time ?out|fail(?:ed)?)\W*$)",
    re.IGNORECASE,
)
LEFT_BEHIND = re.compile(r"[(\[][\s,;]*+\0[\s,;\0]*+[)\]]|[,;|]?\s*+\0(?:[\s,;]*+\0)*+(?:\s*+[.,;]++$)?")


def without(noise: list[re.Pattern[str]], text: str) -> str:
    """What is left of a text. Of a long one only the two ends are searched."""
    half = LONGEST_LINE // 2
    if len(text) > LONGEST_LINE:
        return without(noise, text[:half]) + text[half:-half] + without(noise, text[-half:])
    for pattern in noise:
        text = pattern.sub("\0", text)
    return LEFT_BEHIND.sub(" ", text) if "\0" in text else text

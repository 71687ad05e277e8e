"""The guesser: transcripts, printed containers and prose. It proposes, and is not trusted.

Data goes one way, and pipeline.py calls each stage once:

    tokens       lines, told apart by the tables in dialects/: typed, printed, a comment, chatter
    transcript   each command with what it printed. `session` finds the indices that it asks for
    statements   a question, a title, a stated index or a line of values. `labels` reads the words
    blocks       the lines of one label or one table
    outputs      the entries of one block, by way of `rows`, `columns` or `containers`
    binding      each entry with its index
"""

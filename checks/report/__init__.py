"""Terminal, JSON, JUnit and HTML views of the same results. Views never compute."""

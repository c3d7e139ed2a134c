"""Find the CPCL that a program builds, from its source in Java, Kotlin, C#, JavaScript, Python and the like."""

input: [a, b]

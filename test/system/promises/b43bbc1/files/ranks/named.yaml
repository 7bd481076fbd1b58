b: named
c: named
d: named
e: named
f: named

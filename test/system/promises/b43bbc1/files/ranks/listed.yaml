a: listed
b: listed
c: listed
d: listed
e: listed
f: listed

let si = if; let fin = fi; let done = endfor; let finish = enddef;
def f = si false: si true: 1 fin else: 2 fin finish;
show f;  % expect: >> 2
show 0 for i = 1, 2: + i done;  % expect: >> 3

% ours: the limit is our own. The dots have butt caps, so they take endless time but no memory.
% flags: seconds=0.05
input regions; linecap := butt; show outline(image(draw origin -- (1e9,0) dashed withdots scaled .001));  % error: time

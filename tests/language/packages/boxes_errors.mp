% ours: The messages are our own.
input boxes;
drawboxed(nowhere);  % error: There is no box `nowhere`
boxit.a(3);          % error: only a known picture or string
picture blank;
circleit.b(blank);   % error: only a known picture or string

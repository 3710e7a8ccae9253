let open = (; let close = );
def ignore(text t) = enddef;
showtoken open, close;
% expect: > open=left delimiter
% expect: > close=right delimiter

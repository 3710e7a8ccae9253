show image(draw origin;  % error: this is never closed by its right delimiter
end

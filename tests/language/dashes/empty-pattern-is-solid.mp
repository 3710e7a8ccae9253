show length dashpart image(draw origin -- (9, 0) dashed evenly dashed nullpicture);  % expect: >> 0

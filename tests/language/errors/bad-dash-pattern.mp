draw origin -- right dashed image(fill unitsquare);  % error: this picture is no dash pattern: it holds more than strokes

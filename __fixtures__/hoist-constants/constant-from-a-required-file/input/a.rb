module App
  MAX = 1
end

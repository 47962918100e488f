class Base
  @@hits = 0
end

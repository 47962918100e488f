class Pool < Base
  @@size = 3
end

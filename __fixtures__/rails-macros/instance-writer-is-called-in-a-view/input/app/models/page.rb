class Page
  cattr_accessor :theme
end

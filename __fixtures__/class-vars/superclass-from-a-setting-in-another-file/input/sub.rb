class Sub < Engine.parent; end

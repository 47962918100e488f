class Shop; add; end

class B
  def login = ENV['TOK_X'] = 'a'
end

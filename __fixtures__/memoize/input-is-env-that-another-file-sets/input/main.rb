class A
  def token
    @token ||= ENV['TOK_X']
  end
end

class A
  def token
    @token ||= REDIS.get('t')&.strip
  end
  def login
    REDIS.set('t', 'x')
  end
end

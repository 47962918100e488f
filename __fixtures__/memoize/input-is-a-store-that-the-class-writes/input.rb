class A
  def initialize(redis)
    @redis = redis
  end
  def token
    @token ||= @redis.get('t')&.strip
  end
  def login
    @redis.set('t', 'x')
  end
end

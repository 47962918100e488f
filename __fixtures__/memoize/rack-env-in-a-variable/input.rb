class AuthRequest
  KEYS = ["HTTP_AUTHORIZATION"].freeze

  def initialize(env)
    @env = env
  end

  def provided? = !authorization_key.nil?

  private

  def authorization_key
    @authorization_key ||= KEYS.detect { |key| @env.has_key?(key) }
  end
end

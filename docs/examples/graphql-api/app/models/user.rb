require 'digest'

class User < Record
  attr_accessor :name, :token_digest, :blocked

  def self.find_by_token(token)
    find_by(token_digest: Digest::SHA256.hexdigest(token))
  end

  def token=(token)
    self.token_digest = Digest::SHA256.hexdigest(token)
  end
end

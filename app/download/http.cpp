// libcurl brings some thirty libraries with it, which would slow every start of the program. So it is loaded
// when the first transfer begins.

#include "app/download/http.h"

#include "reasoner/formats/characters.h"
#include "reasoner/formats/iris.h"

#include <curl/curl.h>

#include <array>
#include <memory>

#include <dlfcn.h>

namespace alcove::download {
namespace {

constexpr MessageType kNoCurl =
    messageType("download-no-curl", "downloading needs libcurl 7.85 or later, which is not installed");
constexpr MessageType kTransferFailed = messageType("download-failed", "the transfer failed: %1");
constexpr MessageType kHttpStatus = messageType("download-status", "the server answered with status %1");
constexpr MessageType kTransferTooLarge =
    messageType("download-too-large", "it is larger than the limit of %1 MB");
constexpr MessageType kTransferTooSlow = messageType("download-too-slow", "the server took too long");
constexpr MessageType kTooManyRedirects =
    messageType("download-redirects", "it was redirected more than %1 times");
constexpr MessageType kNotHttp =
    messageType("download-not-http", "it leads to an address that is neither http nor https");
constexpr MessageType kDownloading = messageType("activity-downloading", "downloading");

constexpr long kMostRedirects = 10;
constexpr long kSecondsOfSilence = 30;
constexpr int kMillisecondsBetweenChecks = 30;

class Curl {
    void* library_ = load();
    bool complete_ = library_ != nullptr;

    static void* load() {
        void* const library = dlopen("libcurl.so.4", RTLD_NOW | RTLD_LOCAL);
        return library != nullptr ? library : dlopen("libcurl-gnutls.so.4", RTLD_NOW | RTLD_LOCAL);
    }

    template <typename Function>
    Function* find(const char* name) {
        void* const symbol = library_ == nullptr ? nullptr : dlsym(library_, name);
        complete_ = complete_ && symbol != nullptr;
        return reinterpret_cast<Function*>(symbol);
    }

public:
    /// Null if it cannot be loaded.
    static const Curl* get() {
        static const Curl curl;
        static const bool usable = curl.complete_ && curl.global_init(CURL_GLOBAL_DEFAULT) == CURLE_OK;
        return usable ? &curl : nullptr;
    }

// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a name to declare.
#define ALCOVE_CURL_FUNCTION(name) decltype(curl_##name)* name = find<decltype(curl_##name)>("curl_" #name)
    ALCOVE_CURL_FUNCTION(global_init);
    ALCOVE_CURL_FUNCTION(easy_init);
    ALCOVE_CURL_FUNCTION(easy_setopt);
    ALCOVE_CURL_FUNCTION(easy_getinfo);
    ALCOVE_CURL_FUNCTION(easy_strerror);
    ALCOVE_CURL_FUNCTION(easy_cleanup);
    ALCOVE_CURL_FUNCTION(multi_init);
    ALCOVE_CURL_FUNCTION(multi_add_handle);
    ALCOVE_CURL_FUNCTION(multi_perform);
    ALCOVE_CURL_FUNCTION(multi_poll);
    ALCOVE_CURL_FUNCTION(multi_info_read);
    ALCOVE_CURL_FUNCTION(multi_remove_handle);
    ALCOVE_CURL_FUNCTION(multi_cleanup);
    ALCOVE_CURL_FUNCTION(slist_append);
    ALCOVE_CURL_FUNCTION(slist_free_all);
#undef ALCOVE_CURL_FUNCTION
};

class Transfer {
public:
    Transfer(const Curl& curl, const std::string& accepted, const TransferLimits& limits)
        : curl_(curl), limits_(limits), easy_(curl.easy_init()), multi_(curl.multi_init()),
          headers_(curl.slist_append(nullptr, ("Accept: " + accepted).c_str())) {}
    Transfer(const Transfer&) = delete;
    Transfer& operator=(const Transfer&) = delete;
    ~Transfer() {
        curl_.multi_remove_handle(multi_, easy_);
        curl_.easy_cleanup(easy_);
        curl_.multi_cleanup(multi_);
        curl_.slist_free_all(headers_);
    }

    HttpReply run(const std::string& address, Budget& budget) {
        if (easy_ == nullptr || multi_ == nullptr || headers_ == nullptr)
            throw std::bad_alloc();
        if (!restrict())
            return {.failure = Message{kNoCurl}};
        set(CURLOPT_URL, address.c_str());
        set(CURLOPT_HTTPHEADER, headers_);
        set(CURLOPT_USERAGENT, "Alcove/" ALCOVE_VERSION);
        set(CURLOPT_ACCEPT_ENCODING, "");
        set(CURLOPT_FOLLOWLOCATION, 1L);
        set(CURLOPT_FAILONERROR, 1L);
        set(CURLOPT_NOSIGNAL, 1L);
        set(CURLOPT_ERRORBUFFER, explanation_.data());
        set(CURLOPT_WRITEFUNCTION, &Transfer::receive);
        set(CURLOPT_WRITEDATA, this);
#if CURL_AT_LEAST_VERSION(7, 87, 0)
        set(CURLOPT_QUICK_EXIT, 1L); // Stop does not wait for a name server.
#endif
        const CURLcode result = perform(budget);
        if (outOfMemory_)
            throw std::bad_alloc();
        if (std::optional<Message> failure = failureOf(result))
            return {.failure = std::move(failure)};
        const char* const last = info<const char*>(CURLINFO_EFFECTIVE_URL);
        return {std::move(body_), last == nullptr ? address : addressOf(last)};
    }

private:
    template <typename Value>
    bool set(CURLoption option, Value value) {
        return curl_.easy_setopt(easy_, option, value) == CURLE_OK;
    }

    template <typename Value>
    [[nodiscard]] Value info(CURLINFO what) const {
        Value value{};
        curl_.easy_getinfo(easy_, what, &value);
        return value;
    }

    [[nodiscard]] std::size_t mostBytes() const {
        return std::size_t{limits_.megabytes} << 20U;
    }

    /// False if the library cannot keep one of the limits.
    bool restrict() {
        return set(CURLOPT_PROTOCOLS_STR, "http,https") && set(CURLOPT_REDIR_PROTOCOLS_STR, "http,https") &&
               set(CURLOPT_MAXREDIRS, kMostRedirects) &&
               set(CURLOPT_MAXFILESIZE_LARGE, static_cast<curl_off_t>(mostBytes())) &&
               set(CURLOPT_TIMEOUT, std::clamp<long>(limits_.seconds, 1, 1'000'000)) &&
               set(CURLOPT_CONNECTTIMEOUT, kSecondsOfSilence) && set(CURLOPT_LOW_SPEED_LIMIT, 1L) &&
               set(CURLOPT_LOW_SPEED_TIME, kSecondsOfSilence);
    }

    static std::size_t receive(const char* bytes, std::size_t /*one*/, std::size_t count, void* transfer) {
        auto& self = *static_cast<Transfer*>(transfer);
        if (self.body_.size() + count > self.mostBytes())
            return 0;
        try {
            self.body_.append(bytes, count);
        } catch (const std::bad_alloc&) { // It must not pass through C code.
            self.outOfMemory_ = true;
            return 0;
        }
        return count;
    }

    CURLcode perform(Budget& budget) {
        CURLMcode state = curl_.multi_add_handle(multi_, easy_);
        for (int running = 1; state == CURLM_OK && running > 0;) {
            budget.check();
            const auto length = info<curl_off_t>(CURLINFO_CONTENT_LENGTH_DOWNLOAD_T);
            budget.report({kDownloading, static_cast<std::size_t>(info<curl_off_t>(CURLINFO_SIZE_DOWNLOAD_T)),
                           static_cast<std::size_t>(std::max<curl_off_t>(length, 0))});
            state = curl_.multi_perform(multi_, &running);
            if (state == CURLM_OK && running > 0)
                state = curl_.multi_poll(multi_, nullptr, 0, kMillisecondsBetweenChecks, nullptr);
        }
        int further = 0;
        const CURLMsg* const outcome = curl_.multi_info_read(multi_, &further);
        return outcome != nullptr && outcome->msg == CURLMSG_DONE ? outcome->data.result : CURLE_FAILED_INIT;
    }

    [[nodiscard]] std::optional<Message> failureOf(CURLcode result) const {
        const long status = info<long>(CURLINFO_RESPONSE_CODE);
        switch (result) {
        case CURLE_OK:
        case CURLE_HTTP_RETURNED_ERROR:
            // Any other, such as a part of the file or a list of choices, is not what was asked for.
            return status == 200 || status == 203 ? std::optional<Message>() : Message{kHttpStatus, {status}};
        case CURLE_WRITE_ERROR:
        case CURLE_FILESIZE_EXCEEDED:
            return Message{kTransferTooLarge, {limits_.megabytes}};
        case CURLE_OPERATION_TIMEDOUT:
            return Message{kTransferTooSlow};
        case CURLE_TOO_MANY_REDIRECTS:
            return Message{kTooManyRedirects, {kMostRedirects}};
        case CURLE_UNSUPPORTED_PROTOCOL:
            if (status != 0) // Else the server does not speak HTTP.
                return Message{kNotHttp};
            [[fallthrough]];
        default:
            return Message{kTransferFailed,
                           {explanation_[0] != '\0' ? explanation_.data() : curl_.easy_strerror(result)}};
        }
    }

    const Curl& curl_;
    TransferLimits limits_;
    CURL* easy_;
    CURLM* multi_;
    curl_slist* headers_;
    std::string body_;
    std::array<char, CURL_ERROR_SIZE> explanation_{};
    bool outOfMemory_ = false;
};

} // namespace

bool isWebAddress(std::string_view iri) {
    const std::string start = formats::lowerCase(iri.substr(0, 8));
    return start.starts_with("http://") || start == "https://";
}

std::string addressOf(std::string_view iri) {
    std::string address;
    for (const char c : iri.substr(0, iri.find('#'))) {
        if (!formats::isAscii(c) || c <= ' ' || std::string_view("\"<>\\\x7F").find(c) != std::string::npos)
            appendPercentEncoded(address, c);
        else
            address += c;
    }
    return address;
}

HttpReply httpGet(const std::string& address, const std::string& accepted, const TransferLimits& limits,
                  Budget& budget) {
    if (!isWebAddress(address))
        return {.failure = Message{kNotHttp}};
    const Curl* const curl = Curl::get();
    if (curl == nullptr)
        return {.failure = Message{kNoCurl}};
    return Transfer(*curl, accepted, limits).run(address, budget);
}

} // namespace alcove::download
